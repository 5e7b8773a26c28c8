import { Duration, Flux, Mono } from 'fluxlings';
import { now, todo, UnavailableError } from 'fluxlings/util';

/** Something to poll. It may answer with a value, with nothing, or with a publisher. */
type Service<T> = () => T | undefined | Mono<T> | Flux<T>;

/** 25.1 10 seconds under an age of 5 minutes, 30 seconds under 15 minutes, and then 1 minute. */
export function pollPeriod(age: Duration): Duration {
  return todo();
}

/** 25.2 Call the service for each subscriber, and make a Flux of whatever it returns. */
export function askService<T>(service: Service<T>): Flux<T> {
  return todo();
}

/** 25.3 The call's values as they come. Complete when both the call and the period are over. */
export function paddedRound<T>(call: Flux<T>, period: Duration): Flux<T> {
  return todo();
}

/** 25.4 Fix the bug: a call that outlasts the period overlaps with the next. */
export function steadyPoll<T>(call: Flux<T>, period: Duration): Flux<T> {
  return Flux.interval(Duration.ZERO, period).flatMap(() => call);
}

/** 25.5 Fix the bug: the period should follow the time since this subscriber's first call, but it never grows. */
export function slowingPoll<T>(call: Flux<T>, periodAt: (age: Duration) => Duration): Flux<T> {
  let since = now();
  return Flux.defer(() => {
    const age = Duration.ofMillis(now() - since);
    since = now();
    return paddedRound(call, periodAt(age));
  }).repeat();
}

/** 25.6 Fix the bug: this should end with the first status that is not still going, but it ends at once. */
export function untilFinished<T>(statuses: Flux<T>, stillGoing: (status: T) => boolean): Flux<T> {
  return statuses.takeUntil(stillGoing);
}

/** 25.7 A call that is unavailable, or still running after `limit`, just completes. */
export function forgivingCall<T>(call: Flux<T>, limit: Duration): Flux<T> {
  return todo();
}

/** 25.8 The whole poller, with a limit of 2 minutes on each call. */
export function adaptivePoller<T>(service: Service<T>, stillGoing: (status: T) => boolean): Flux<T> {
  return todo();
}
