import { checkCount } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import { LARGE_PREFETCH } from '../../core/inbox.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { cache } from '../../operators/sharing/cache.ts';
import { autoConnect } from '../../operators/sharing/connectable.ts';
import { publishWithin } from '../../operators/sharing/publish-within.ts';
import { Publish } from '../../operators/sharing/publish.ts';
import { refCount } from '../../operators/sharing/ref-count.ts';
import { replay } from '../../operators/sharing/replay.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import type { ConnectableFlux } from '../connectable-flux.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
import { retentionOf } from '../retention.ts';
import { connectableFacade } from '../wrap-connectable.ts';
import { flux, mono } from '../wrap.ts';
import { FluxObserving } from './observing.ts';

export abstract class FluxSharing<T> extends FluxObserving<T> {
  /**
   * Shares one subscription among all subscribers, from the moment of `connect`. The slowest sets the pace, a late one
   * misses what came before, and an error overtakes values that are waiting.
   *
   * @example
   * Flux.just(1, 2).publish().autoConnect();
   * // → 1, 2, complete
   */
  publish(prefetch?: number): ConnectableFlux<T>;
  /** Lets `transform` use this Flux several times, with only one subscription to it for each subscriber. */
  publish<R>(transform: (shared: Flux<T>) => Publisher<R>, prefetch?: number): Flux<R>;
  publish<R>(first?: number | ((shared: Flux<T>) => Publisher<R>), second?: number): ConnectableFlux<T> | Flux<R> {
    const given = typeof first === 'function' ? second : first;
    const prefetch = checkCount(given ?? LARGE_PREFETCH, 'publish', 'prefetch', 1);
    if (typeof first !== 'function') return connectableFacade.wrap(new Publish(this.source, prefetch));
    return flux(publishWithin(this.source, (shared) => sourceOf(first(flux(shared)), 'publish'), prefetch));
  }

  /**
   * Like `publish`, but a late subscriber first gets the last `history` values: all of them, unless a number is given.
   * The ending is replayed too, even an error.
   *
   * @example
   * Flux.just(1, 2, 3).replay(2).autoConnect(0);
   * // → 2, 3, complete
   */
  replay(history?: number): ConnectableFlux<T>;
  /** Replays values younger than `ttl`. A subscriber that comes more than `ttl` after the ending restarts the source. */
  replay(ttl: Duration, scheduler?: Scheduler): ConnectableFlux<T>;
  /** Limits the replay by both number and age. */
  replay(history: number, ttl: Duration, scheduler?: Scheduler): ConnectableFlux<T>;
  replay(...limits: unknown[]): ConnectableFlux<T> {
    return connectableFacade.wrap(replay(this.source, retentionOf('replay', limits)));
  }

  /**
   * Starts the source for the first subscriber, never cancels it, and replays the last `history` values and the ending
   * to later ones. With no number, it keeps every value.
   *
   * @example
   * let calls = 0;
   * const cached = Flux.defer(() => Flux.just(++calls)).cache();
   * Flux.concat(cached, cached);
   * // → 1, 1, complete
   */
  cache(history?: number): Flux<T>;
  /** Replays values younger than `ttl`. A subscriber that comes more than `ttl` after the ending restarts the source. */
  cache(ttl: Duration, scheduler?: Scheduler): Flux<T>;
  /** Limits the replay by both number and age. */
  cache(history: number, ttl: Duration, scheduler?: Scheduler): Flux<T>;
  cache(...limits: unknown[]): Flux<T> {
    return flux(autoConnect(replay(this.source, retentionOf('cache', limits))));
  }

  /**
   * Shares one subscription for as long as there are subscribers. It keeps no history: a late subscriber misses
   * values, and one that comes after the ending, or after all have left, restarts the source.
   *
   * @example
   * let calls = 0;
   * const shared = Flux.defer(() => Flux.just(++calls)).share();
   * Flux.concat(shared, shared);
   * // → 1, 2, complete
   */
  share(): Flux<T> {
    return flux(refCount(new Publish(this.source, LARGE_PREFETCH)));
  }

  /**
   * Takes the first value, cancels the source, and gives that value to every subscriber, now and later.
   *
   * @example
   * const first = Flux.just('a', 'b').shareNext();
   * Flux.concat(first, first);
   * // → a, a, complete
   */
  shareNext(): Mono<T> {
    return mono(cache(this.source, { cutsShort: true }));
  }
}
