import { checkDuration, checkFunction } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { cache, expireAfter, invalidateIf, invalidateWhen } from '../../operators/sharing/cache.ts';
import { publishMonoWithin } from '../../operators/sharing/publish-within.ts';
import { checkScheduler, type Scheduler } from '../../schedulers/scheduler.ts';
import { Schedulers } from '../../schedulers/schedulers.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoObserving } from './observing.ts';

type Lifetimes<T> = [(value: T) => Duration, (error: Error) => Duration, () => Duration, Scheduler?];

export abstract class MonoSharing<T> extends MonoObserving<T> {
  /**
   * Subscribes once and gives the outcome to every subscriber for ever, even if it is an error or no value.
   * Cancelling never reaches the source.
   *
   * @example
   * let calls = 0;
   * const cached = Mono.fromCallable(() => ++calls).cache();
   * Flux.concat(cached, cached);
   * // → 1, 1, complete
   */
  cache(): Mono<T>;
  /** Keeps the outcome for `ttl` from its arrival. The next subscriber after that subscribes to the source again. */
  cache(ttl: Duration, scheduler?: Scheduler): Mono<T>;
  /** Gives each kind of outcome its own lifetime. With `Duration.ZERO`, it is not kept. */
  cache(
    ttlForValue: (value: T) => Duration,
    ttlForError: (error: Error) => Duration,
    ttlForEmpty: () => Duration,
    scheduler?: Scheduler,
  ): Mono<T>;
  cache(...args: unknown[]): Mono<T> {
    if (args.length === 0) return mono(cache(this.source, {}));
    const [ttl, timer] = args as [Duration, Scheduler?];
    const fixed = typeof ttl !== 'function';
    if (fixed) checkDuration(ttl, 'cache');
    const [forValue, forError, forEmpty, scheduler = Schedulers.parallel()] = (
      fixed ? [() => ttl, () => ttl, () => ttl, timer] : args
    ) as Lifetimes<T>;
    checkFunction(forError, 'cache', 'ttlForError');
    checkFunction(forEmpty, 'cache', 'ttlForEmpty');
    const lifetime = (value: T | undefined, error: Error | undefined): number =>
      checkDuration(value !== undefined ? forValue(value) : error ? forError(error) : forEmpty(), 'cache');
    return mono(cache(this.source, expireAfter(lifetime, checkScheduler(scheduler, 'cache'))));
  }

  /**
   * Keeps the value until a later subscriber finds that it meets `isInvalid`. Errors are not kept, and an empty source
   * gives a `NoSuchElementError`. If everyone who is waiting cancels, so does the source.
   *
   * @example
   * let calls = 0;
   * const token = Mono.fromCallable(() => ++calls).cacheInvalidateIf((n) => n < 2);
   * Flux.concat(token, token, token);
   * // → 1, 2, 2, complete
   */
  cacheInvalidateIf(isInvalid: (value: T) => boolean): Mono<T> {
    return mono(cache(this.source, invalidateIf(checkFunction(isInvalid, 'cacheInvalidateIf', 'the predicate'))));
  }

  /**
   * Keeps the value until the trigger made for it ends, and then hands it to `onInvalidate`.
   * Errors, an empty source and cancelling are treated as in `cacheInvalidateIf`.
   *
   * @example
   * let calls = 0;
   * const expired = Sinks.empty<void>();
   * const token = Mono.fromCallable(() => ++calls).cacheInvalidateWhen(() => expired.asMono());
   * token.subscribe();
   * expired.tryEmitEmpty();
   * token;
   * // → 2, complete
   */
  cacheInvalidateWhen(trigger: (value: T) => Publisher<unknown>, onInvalidate?: (value: T) => void): Mono<T> {
    checkFunction(trigger, 'cacheInvalidateWhen', 'the trigger');
    if (onInvalidate !== undefined) checkFunction(onInvalidate, 'cacheInvalidateWhen', 'onInvalidate');
    const policy = invalidateWhen((value: T) => sourceOf(trigger(value), 'cacheInvalidateWhen'), onInvalidate);
    return mono(cache(this.source, policy));
  }

  /**
   * Lets `transform` use this Mono several times, with only one subscription to it for each subscriber.
   *
   * @example
   * let calls = 0;
   * Mono.fromCallable(() => ++calls).publish((shared) => shared.zipWith(shared));
   * // → [1, 1], complete
   */
  publish<R>(transform: (shared: Mono<T>) => Mono<R>): Mono<R> {
    checkFunction(transform, 'publish', 'the transform');
    return mono(publishMonoWithin(this.source, (shared) => sourceOf<R>(transform(mono(shared)), 'publish')));
  }

  /**
   * Shares one subscription, and keeps its outcome for later subscribers. Unlike `cache`, it cancels the source if
   * everyone who is waiting cancels; the next subscriber then starts it again.
   *
   * @example
   * let calls = 0;
   * const shared = Mono.fromCallable(() => ++calls).share();
   * Flux.concat(shared, shared);
   * // → 1, 1, complete
   */
  share(): Mono<T> {
    return mono(cache(this.source, { abandons: true }));
  }
}
