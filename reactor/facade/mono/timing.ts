import type { Duration } from '../../core/duration.ts';
import type { Publisher } from '../../core/protocol.ts';
import { DelayElement } from '../../operators/timing/delay-element.ts';
import { delaySubscription } from '../../operators/timing/delay-subscription.ts';
import { DelayUntil } from '../../operators/timing/delay-until.ts';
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
import type { Mono } from '../mono.ts';
import {
  companionsOf,
  durationOf,
  limitsOfDuration,
  limitsOfPublisher,
  meansDuration,
  schedulerOf,
  timerOf,
  triggerOf,
} from '../time-arguments.ts';
import { mono } from '../wrap.ts';
import { MonoSequencing } from './sequencing.ts';

export abstract class MonoTiming<T> extends MonoSequencing<T> {
  /**
   * Emits 0 after `duration`, on the parallel scheduler unless given another. To delay a value that you have, use
   * `delayElement`.
   *
   * @example
   * Mono.delay(Duration.ofSeconds(1));
   * // → 0, complete
   */
  static delay(duration: Duration, scheduler?: Scheduler): Mono<number> {
    return mono(timerOf(duration, scheduler, 'delay'));
  }

  /**
   * Holds the value back for `delay`, and emits it on the scheduler. An error or an empty completion is not delayed.
   *
   * @example
   * Mono.just('tea').delayElement(Duration.ofSeconds(1)).elapsed();
   * // → [1000, tea], complete
   */
  delayElement(delay: Duration, scheduler?: Scheduler): Mono<T> {
    durationOf(delay, 'delayElement');
    const timer = schedulerOf(scheduler, 'delayElement');
    return this.liftMono<T>((downstream) => new DelayElement(downstream, delay, timer));
  }

  /**
   * Holds the value back until the publisher made from it completes. If that fails, so does this Mono.
   *
   * @example
   * Mono.just(300).delayUntil((n) => Mono.delay(Duration.ofMillis(n))).elapsed();
   * // → [300, 300], complete
   */
  delayUntil(triggerProvider: (value: T) => Publisher<unknown>): Mono<T> {
    const triggerFor = companionsOf(triggerProvider, 'delayUntil');
    return this.liftMono<T>((downstream) => new DelayUntil(downstream, triggerFor));
  }

  /**
   * Waits before subscribing to this publisher, so that its work starts later.
   *
   * @example
   * Mono.just('tea').delaySubscription(Duration.ofSeconds(1)).elapsed();
   * // → [1000, tea], complete
   */
  delaySubscription(delay: Duration, scheduler?: Scheduler): Mono<T>;
  /** Subscribes once `trigger` emits or completes. */
  delaySubscription(trigger: Publisher<unknown>): Mono<T>;
  delaySubscription(when: Duration | Publisher<unknown>, scheduler?: Scheduler): Mono<T> {
    return mono(delaySubscription(this.source, triggerOf(when, scheduler, 'delaySubscription')));
  }

  /**
   * Pairs the value with the milliseconds since subscription.
   *
   * @example
   * Mono.just('tea').delayElement(Duration.ofMillis(300)).elapsed();
   * // → [300, tea], complete
   */
  elapsed(scheduler?: Scheduler): Mono<[number, T]> {
    return this.stamped(withElapsed, schedulerOf(scheduler, 'elapsed'));
  }

  /**
   * Pairs a value with the time of its arrival, in milliseconds since 1970. Virtual time starts at 0.
   *
   * @example
   * Mono.just('tea').delayElement(Duration.ofMillis(300)).timestamp();
   * // → [300, tea], complete
   */
  timestamp(scheduler?: Scheduler): Mono<[number, T]> {
    return this.stamped(withTimestamp, schedulerOf(scheduler, 'timestamp'));
  }

  /**
   * Wraps a value in a {@link Timed}, which knows when it arrived and how long it took.
   *
   * @example
   * Mono.just('tea').delayElement(Duration.ofMillis(300))
   *   .timed()
   *   .map((timed) => timed.elapsedSinceSubscription().toMillis());
   * // → 300, complete
   */
  timed(scheduler?: Scheduler): Mono<Timed<T>> {
    return this.stamped(withTimes, schedulerOf(scheduler, 'timed'));
  }

  /**
   * Cancels this Mono and fails with a `TimeoutError` if it has not signalled within `limit` of subscription.
   *
   * @example
   * Mono.never().timeout(Duration.ofSeconds(1), Mono.just('cached'));
   * // → cached, complete
   */
  timeout(limit: Duration, scheduler?: Scheduler): Mono<T>;
  /** Switches to `fallback` instead of failing. */
  timeout<F = T>(limit: Duration, fallback: Mono<F>, scheduler?: Scheduler): Mono<T | F>;
  /** The time is up when `limit` emits or completes. */
  timeout<F = T>(limit: Publisher<unknown>, fallback?: Mono<F>): Mono<T | F>;
  timeout(limit: Duration | Publisher<unknown>, second?: unknown, third?: unknown): Mono<unknown> {
    const limits = meansDuration(limit)
      ? { ...limitsOfDuration<T>(limit, second, third), after: undefined }
      : limitsOfPublisher<T>(limit, second);
    return mono(timeout(this.source, limits));
  }

  private stamped<R>(stamp: Stamp<T, R>, scheduler: Scheduler): Mono<R> {
    return this.liftMono<R>((downstream) => new Stopwatch(downstream, scheduler, stamp));
  }
}
