import { Duration, Flux, Mono, type Scheduler } from 'fluxlings';

/** 9.1 The value arrives at subscription, and that starts the timer. */
export function reminderAfter(text: string, wait: Duration): Mono<string> {
  return Mono.just(text).delayElement(wait);
}

/** 9.2 `delayElements` holds one value at a time, so the waits add up. */
export function typewriter(letters: Flux<string>, keystroke: Duration): Flux<string> {
  return letters.delayElements(keystroke);
}

/** 9.3 `delaySequence` gives each value a timer of its own, so the gaps stay as they were. */
export function broadcastDelay(studio: Flux<string>, lag: Duration): Flux<string> {
  return studio.delaySequence(lag);
}

/** 9.4 Until the timer fires, nothing has subscribed to `send`, so there is nothing to take back. */
export function undoableSend(send: Mono<string>, grace: Duration): Mono<string> {
  return send.delaySubscription(grace);
}

/** 9.5 The trigger's first value or its completion starts the query, and the trigger is then cancelled. */
export function queryWhenReady(query: Flux<string>, ready: Flux<unknown>): Flux<string> {
  return query.delaySubscription(ready);
}

/** 9.6 `delayUntil` waits for each audit to complete, and keeps the payment. */
export function auditedPayments(payments: Flux<number>, audit: (payment: number) => Flux<string>): Flux<number> {
  return payments.delayUntil(audit);
}

/** 9.7 Empty passes `delayElement` at once, so it gets a timer of its own, whose 0 is dropped. */
export function slowSignIn(check: Mono<string>, pause: Duration): Mono<string> {
  return check.delayElement(pause).switchIfEmpty(Mono.delay(pause).then(Mono.empty()));
}

/** 9.8 The scheduler that runs the timer also delivers the value. */
export function printOn(pages: Flux<string>, pause: Duration, scheduler: Scheduler): Flux<string> {
  return pages.delayElements(pause, scheduler);
}

/** 9.9 `elapsed` measures the gaps for each subscriber. It is above the filter, so it sees every step. */
export function slowBuildSteps(finished: Flux<string>, limit: Duration): Flux<string> {
  return finished
    .elapsed()
    .filter(([millis]) => millis > limit.toMillis())
    .map(([millis, name]) => `${name} took ${millis} ms`);
}

/** 9.10 `interval` keeps its beat whatever happens below it, so the readings do not drift. */
export function readOnTheBeat(meter: Mono<number>, period: Duration, count: number): Flux<number> {
  return Flux.interval(Duration.ZERO, period)
    .take(count)
    .concatMap(() => meter);
}
