// The argument checks that the time operators of Flux and Mono share.
import { checkDuration, checkFunction } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import type { Publisher } from '../core/protocol.ts';
import { sourceOf } from '../core/source-of.ts';
import type { Source } from '../core/source.ts';
import { delay } from '../operators/timing/delay.ts';
import { interval } from '../operators/timing/interval.ts';
import type { TimeLimits } from '../operators/timing/timeout.ts';
import { checkScheduler, isScheduler, type Scheduler } from '../schedulers/scheduler.ts';
import { Schedulers } from '../schedulers/schedulers.ts';

/** The scheduler that was given, or else the parallel one. */
export function schedulerOf(scheduler: unknown, operator: string): Scheduler {
  return scheduler === undefined ? Schedulers.parallel() : checkScheduler(scheduler as Scheduler, operator);
}

/** Returns a duration argument, or throws an error that names the operator. */
export function durationOf(duration: unknown, operator: string): Duration {
  checkDuration(duration as Duration, operator);
  return duration as Duration;
}

/** Whether an argument that may be a publisher or a duration is meant as the duration. A bare number is, wrongly. */
export function meansDuration(argument: unknown): argument is Duration {
  return argument instanceof Duration || typeof argument === 'number';
}

/** A source that signals once, after `duration`. */
export function timerOf(duration: unknown, scheduler: unknown, operator: string): Source<number> {
  return delay(durationOf(duration, operator), schedulerOf(scheduler, operator));
}

/** The given publisher, or a source that signals once after the given duration. */
export function triggerOf(when: Duration | Publisher<unknown>, scheduler: unknown, operator: string): Source<unknown> {
  return meansDuration(when) ? timerOf(when, scheduler, operator) : sourceOf(when, operator);
}

/** The given publisher, or a source that signals at intervals of the given duration. */
export function ticksOf(when: Duration | Publisher<unknown>, scheduler: unknown, operator: string): Source<unknown> {
  if (!meansDuration(when)) return sourceOf(when, operator);
  return interval(durationOf(when, operator), when, schedulerOf(scheduler, operator));
}

/** Wraps a callback that returns a publisher, checking it now and its results later. */
export function companionsOf<T>(
  provider: (value: T) => Publisher<unknown>,
  operator: string,
): (value: T) => Source<unknown> {
  checkFunction(provider, operator, 'the provider of publishers');
  return (value) => sourceOf(provider(value), operator);
}

/** The limits for `timeout(duration, fallback?, scheduler?)`, where the fallback may be left out. */
export function limitsOfDuration<T>(limit: Duration, second: unknown, third: unknown): TimeLimits<T> {
  const hasFallback = second !== undefined && !isScheduler(second);
  const timer = timerOf(limit, hasFallback ? third : (second ?? third), 'timeout');
  const fallback = hasFallback ? fallbackOf<T>(second) : undefined;
  return { first: timer, after: () => timer, fallback, description: `${limit.toMillis()}ms` };
}

/** The limits for a `timeout` whose first limit is a publisher. */
export function limitsOfPublisher<T>(first: Publisher<unknown>, fallback: unknown): TimeLimits<T> {
  return {
    first: sourceOf(first, 'timeout'),
    fallback: fallbackOf(fallback),
    description: 'first signal from a Publisher',
  };
}

function fallbackOf<T>(fallback: unknown): Source<T> | undefined {
  return fallback === undefined ? undefined : sourceOf(fallback as Publisher<T>, 'timeout');
}
