import { Duration, Flux, Mono, type Scheduler } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 9.1 Emit the text, `wait` after subscription. */
export function reminderAfter(text: string, wait: Duration): Mono<string> {
  return todo();
}

/** 9.2 Type the letters one at a time. Each takes `keystroke`. */
export function typewriter(letters: Flux<string>, keystroke: Duration): Flux<string> {
  return todo();
}

/** 9.3 Listen to the studio at once, and emit each line exactly `lag` after it arrived. */
export function broadcastDelay(studio: Flux<string>, lag: Duration): Flux<string> {
  return todo();
}

/** 9.4 Start sending only after `grace`. A cancel before then sends nothing. */
export function undoableSend(send: Mono<string>, grace: Duration): Mono<string> {
  return todo();
}

/** 9.5 Run the query once, as soon as `ready` emits or completes. */
export function queryWhenReady(query: Flux<string>, ready: Flux<unknown>): Flux<string> {
  return todo();
}

/** 9.6 Pass each payment on when its audit has completed. One audit at a time. */
export function auditedPayments(payments: Flux<number>, audit: (payment: number) => Flux<string>): Flux<number> {
  return todo();
}

/** 9.7 Fix the bug: a wrong password, which is an empty `check`, should also be answered only after `pause`. */
export function slowSignIn(check: Mono<string>, pause: Duration): Mono<string> {
  return check.delayElement(pause);
}

/** 9.8 Hold each page for `pause`, one at a time, and emit it on the scheduler. */
export function printOn(pages: Flux<string>, pause: Duration, scheduler: Scheduler): Flux<string> {
  return todo();
}

/** 9.9 Emit `<name> took <milliseconds> ms` for each step that took longer than `limit`. */
export function slowBuildSteps(finished: Flux<string>, limit: Duration): Flux<string> {
  return todo();
}

/** 9.10 Take `count` readings: one at once, and then one starting every `period`. */
export function readOnTheBeat(meter: Mono<number>, period: Duration, count: number): Flux<number> {
  return todo();
}
