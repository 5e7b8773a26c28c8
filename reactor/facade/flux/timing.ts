import { checkCount } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import type { Publisher } from '../../core/protocol.ts';
import { Lifted, type Source } from '../../core/source.ts';
import { DelaySequence } from '../../operators/timing/delay-sequence.ts';
import { delaySubscription } from '../../operators/timing/delay-subscription.ts';
import { DelayUntil } from '../../operators/timing/delay-until.ts';
import { interval } from '../../operators/timing/interval.ts';
import { paced } from '../../operators/timing/paced.ts';
import { SampleFirst } from '../../operators/timing/sample-first.ts';
import { SampleTimeout } from '../../operators/timing/sample-timeout.ts';
import { Sample } from '../../operators/timing/sample.ts';
import {
  Stopwatch,
  withElapsed,
  withTimes,
  withTimestamp,
  type Stamp,
  type Timed,
} from '../../operators/timing/timed.ts';
import { timeout } from '../../operators/timing/timeout.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { Just } from '../../sources/constant.ts';
import type { Flux } from '../flux.ts';
import {
  companionsOf,
  durationOf,
  limitsOfDuration,
  limitsOfPublisher,
  meansDuration,
  schedulerOf,
  ticksOf,
  timerOf,
  triggerOf,
} from '../time-arguments.ts';
import { flux, mono } from '../wrap.ts';
import { FluxSequencing } from './sequencing.ts';

export abstract class FluxTiming<T> extends FluxSequencing<T> {
  /**
   * Counts from 0 for ever, one number each `period`, on the parallel scheduler unless given another. A clock cannot
   * wait: a tick that nobody has requested fails the sequence with an `OverflowError`.
   *
   * @example
   * Flux.interval(Duration.ofSeconds(1)).take(3);
   * // → 0, 1, 2, complete
   */
  static interval(period: Duration, scheduler?: Scheduler): Flux<number>;
  /** The first tick comes after `delay`. */
  static interval(delay: Duration, period: Duration, scheduler?: Scheduler): Flux<number>;
  static interval(delay: Duration, second?: Duration | Scheduler, third?: Scheduler): Flux<number> {
    const [period, scheduler] = meansDuration(second) ? [second, third] : [delay, second];
    return flux(
      interval(durationOf(delay, 'interval'), durationOf(period, 'interval'), schedulerOf(scheduler, 'interval')),
    );
  }

  /**
   * Spaces values out: requests one, holds it for `delay`, emits it on the scheduler, and only then requests the next.
   *
   * @example
   * Flux.just('a', 'b').delayElements(Duration.ofMillis(100)).timestamp();
   * // → [100, a], [200, b], complete
   */
  delayElements(delay: Duration, scheduler?: Scheduler): Flux<T> {
    const timer = timerOf(delay, scheduler, 'delayElements');
    return this.delayEach(() => timer);
  }

  /**
   * Shifts the whole sequence later by `delay`, keeping the gaps between its values.
   *
   * @example
   * Flux.just('a', 'b').delaySequence(Duration.ofMillis(100)).timestamp();
   * // → [100, a], [100, b], complete
   */
  delaySequence(delay: Duration, scheduler?: Scheduler): Flux<T> {
    durationOf(delay, 'delaySequence');
    const timer = schedulerOf(scheduler, 'delaySequence');
    return this.liftFlux<T>((downstream) => new DelaySequence(downstream, delay, timer.createWorker()));
  }

  /**
   * Holds each value back until the publisher made from it completes, one value at a time. If that publisher fails, so
   * does the sequence.
   *
   * @example
   * Flux.just(300, 100).delayUntil((n) => Mono.delay(Duration.ofMillis(n))).timestamp();
   * // → [300, 300], [400, 100], complete
   */
  delayUntil(triggerProvider: (value: T) => Publisher<unknown>): Flux<T> {
    return this.delayEach(companionsOf(triggerProvider, 'delayUntil'));
  }

  /**
   * Waits before subscribing to this publisher, so that its work starts later.
   *
   * @example
   * Flux.just('a', 'b').delaySubscription(Duration.ofSeconds(1)).elapsed();
   * // → [1000, a], [0, b], complete
   */
  delaySubscription(delay: Duration, scheduler?: Scheduler): Flux<T>;
  /** Subscribes once `trigger` emits or completes. */
  delaySubscription(trigger: Publisher<unknown>): Flux<T>;
  delaySubscription(when: Duration | Publisher<unknown>, scheduler?: Scheduler): Flux<T> {
    return flux(delaySubscription(this.source, triggerOf(when, scheduler, 'delaySubscription')));
  }

  /**
   * Pairs each value with the milliseconds since the one before, or since subscription.
   *
   * @example
   * Flux.just('a', 'b').delayElements(Duration.ofMillis(300)).elapsed();
   * // → [300, a], [300, b], complete
   */
  elapsed(scheduler?: Scheduler): Flux<[number, T]> {
    return this.stamped(withElapsed, schedulerOf(scheduler, 'elapsed'));
  }

  /**
   * Pairs a value with the time of its arrival, in milliseconds since 1970. Virtual time starts at 0.
   *
   * @example
   * Flux.just('a', 'b').delayElements(Duration.ofMillis(300)).timestamp();
   * // → [300, a], [600, b], complete
   */
  timestamp(scheduler?: Scheduler): Flux<[number, T]> {
    return this.stamped(withTimestamp, schedulerOf(scheduler, 'timestamp'));
  }

  /**
   * Wraps a value in a {@link Timed}, which knows when it arrived and how long it took.
   *
   * @example
   * Flux.just('a', 'b').delayElements(Duration.ofMillis(300))
   *   .timed()
   *   .map((timed) => timed.elapsedSinceSubscription().toMillis());
   * // → 300, 600, complete
   */
  timed(scheduler?: Scheduler): Flux<Timed<T>> {
    return this.stamped(withTimes, schedulerOf(scheduler, 'timed'));
  }

  /**
   * Cancels upstream and fails with a `TimeoutError` if `limit` passes after subscription, or after any value, with no
   * further signal. The clock runs even while nothing is requested.
   *
   * @example
   * Flux.interval(Duration.ZERO, Duration.ofSeconds(5)).timeout(Duration.ofSeconds(1), Flux.just('late'));
   * // → 0, late, complete
   */
  timeout(limit: Duration, scheduler?: Scheduler): Flux<T>;
  /** Switches to `fallback` instead of failing. */
  timeout<F = T>(limit: Duration, fallback: Publisher<F>, scheduler?: Scheduler): Flux<T | F>;
  /** The time is up when a publisher signals: `first` for the first value, and one from `next` after each value. */
  timeout<F = T>(
    first: Publisher<unknown>,
    next?: (value: T) => Publisher<unknown>,
    fallback?: Publisher<F>,
  ): Flux<T | F>;
  timeout(limit: Duration | Publisher<unknown>, second?: unknown, third?: unknown): Flux<unknown> {
    const next = second as ((value: T) => Publisher<unknown>) | undefined;
    const limits = meansDuration(limit)
      ? limitsOfDuration<T>(limit, second, third)
      : {
          ...limitsOfPublisher<T>(limit, third),
          after: next === undefined ? undefined : companionsOf(next, 'timeout'),
        };
    return flux(timeout(this.source, limits));
  }

  /**
   * Emits the latest value of each `period`, and the last one at completion. It requests everything and discards the
   * rest. A sample that nobody has requested is an `OverflowError`.
   *
   * @example
   * Flux.interval(Duration.ofMillis(100)).take(7).sample(Duration.ofMillis(275));
   * // → 1, 4, 6, complete
   */
  sample(period: Duration): Flux<T>;
  /** Takes a sample whenever `sampler` emits, and completes when either side does. */
  sample(sampler: Publisher<unknown>): Flux<T>;
  sample(when: Duration | Publisher<unknown>): Flux<T> {
    const ticks = ticksOf(when, undefined, 'sample');
    return flux(paced<T, T>(this.source, (downstream) => new Sample(downstream, ticks)));
  }

  /**
   * Throttles: emits a value, then discards those that arrive within `pause`. It requests everything, so a value that
   * is due but not requested is an `OverflowError`.
   *
   * @example
   * Flux.interval(Duration.ofMillis(100)).take(7).sampleFirst(Duration.ofMillis(250));
   * // → 0, 3, 6, complete
   */
  sampleFirst(pause: Duration): Flux<T>;
  /** Each pause lasts until the publisher made from the emitted value emits or completes. */
  sampleFirst(pauseProvider: (value: T) => Publisher<unknown>): Flux<T>;
  sampleFirst(pause: Duration | ((value: T) => Publisher<unknown>)): Flux<T> {
    const timer = meansDuration(pause) ? mono(timerOf(pause, undefined, 'sampleFirst')) : undefined;
    const pauseAfter = companionsOf(timer ? () => timer : (pause as (value: T) => Publisher<unknown>), 'sampleFirst');
    return flux(paced<T, T>(this.source, (downstream) => new SampleFirst(downstream, pauseAfter)));
  }

  /**
   * Debounces: emits a value only if the publisher made from it signals before the next value arrives. The last value
   * is emitted at completion. It requests everything, so a value that is due but not requested is an `OverflowError`.
   * `maxConcurrency` bounds the values that may fall due while the subscriber is still handling one.
   *
   * @example
   * Flux.just('t', 'te', 'tea').sampleTimeout(() => Mono.delay(Duration.ofMillis(300)));
   * // → tea, complete
   */
  sampleTimeout(quietProvider: (value: T) => Publisher<unknown>, maxConcurrency: number = Infinity): Flux<T> {
    const quietAfter = companionsOf(quietProvider, 'sampleTimeout');
    checkCount(maxConcurrency, 'sampleTimeout', 'maxConcurrency', 1);
    return flux(paced<T, T>(this.source, (downstream) => new SampleTimeout(downstream, quietAfter, maxConcurrency)));
  }

  private delayEach(triggerFor: (value: T) => Source<unknown>): Flux<T> {
    return this.self.concatMap((value) =>
      mono(new Lifted<T, T>(new Just(value), (downstream) => new DelayUntil(downstream, triggerFor))),
    );
  }

  private stamped<R>(stamp: Stamp<T, R>, scheduler: Scheduler): Flux<R> {
    return this.liftFlux<R>((downstream) => new Stopwatch(downstream, scheduler, stamp));
  }
}
