import { Duration, Flux, Mono } from 'fluxlings';
import { now, UnavailableError } from 'fluxlings/util';

/** Something to poll. It may answer with a value, with nothing, or with a publisher. */
type Service<T> = () => T | undefined | Mono<T> | Flux<T>;

/** 25.1 The schedule is a plain function, so it can be tested and changed without touching a pipeline. */
export function pollPeriod(age: Duration): Duration {
  const minutes = age.toMillis() / 60_000;
  if (minutes < 5) return Duration.ofSeconds(10);
  return minutes < 15 ? Duration.ofSeconds(30) : Duration.ofMinutes(1);
}

/** 25.2 `defer` calls the service for each subscription, and turns an exception into an error signal. */
export function askService<T>(service: Service<T>): Flux<T> {
  return Flux.defer<T>(() => {
    const answer = service();
    return answer instanceof Mono || answer instanceof Flux ? answer : Mono.justOrEmpty(answer);
  });
}

/** 25.3 A merge lasts as long as its slowest source. The timer is first, so it runs even while a call computes. */
export function paddedRound<T>(call: Flux<T>, period: Duration): Flux<T> {
  return Flux.merge(Mono.delay(period).then(Mono.empty<T>()), call);
}

/** 25.4 `repeat` starts a round only when the one before is over, so nothing overlaps and nothing piles up. */
export function steadyPoll<T>(call: Flux<T>, period: Duration): Flux<T> {
  return paddedRound(call, period).repeat();
}

/** 25.5 The outer `defer` runs once for each subscriber, and the inner one for each round. */
export function slowingPoll<T>(call: Flux<T>, periodAt: (age: Duration) => Duration): Flux<T> {
  return Flux.defer(() => {
    const began = now();
    return Flux.defer(() => paddedRound(call, periodAt(Duration.ofMillis(now() - began)))).repeat();
  });
}

/** 25.6 `takeUntil` wants the condition for stopping, and emits the value that meets it. */
export function untilFinished<T>(statuses: Flux<T>, stillGoing: (status: T) => boolean): Flux<T> {
  return statuses.takeUntil((status) => !stillGoing(status));
}

/** 25.7 Both mishaps become a completion, which is what lets `repeat` go on. */
export function forgivingCall<T>(call: Flux<T>, limit: Duration): Flux<T> {
  return call.take(limit).onErrorComplete(UnavailableError);
}

/** 25.8 Forgiveness is for one call, so it goes inside the rounds. Stopping is for the whole run, so it goes outside. */
export function adaptivePoller<T>(service: Service<T>, stillGoing: (status: T) => boolean): Flux<T> {
  const call = forgivingCall(askService(service), Duration.ofMinutes(2));
  return untilFinished(slowingPoll(call, pollPeriod), stillGoing);
}
