import { checkFunction } from '../../core/checks.ts';
import { LARGE_PREFETCH, SMALL_PREFETCH } from '../../core/inbox.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { expandDeep } from '../../operators/flattening/expand-deep.ts';
import { expand } from '../../operators/flattening/expand.ts';
import { flatMapIterable } from '../../operators/flattening/flat-map-iterable.ts';
import { Merge } from '../../operators/flattening/merge.ts';
import { flatMapMany, monoFlatMap } from '../../operators/flattening/mono-flat-map.ts';
import type { Flux } from '../flux.ts';
import { expander, innerMapper, iterableMapper, monoSourceOf } from '../inners.ts';
import type { Mono } from '../mono.ts';
import { flux, mono } from '../wrap.ts';
import { MonoFiltering } from './filtering.ts';

export abstract class MonoFlattening<T> extends MonoFiltering<T> {
  /**
   * Turns the value into another Mono and takes its outcome. An empty or failed Mono never calls `mapper`.
   *
   * @example
   * Mono.just(2).flatMap((n) => Mono.just(n * 10));
   * // → 20, complete
   */
  flatMap<R>(mapper: (value: T) => Mono<R>): Mono<R> {
    checkFunction(mapper, 'flatMap', 'the mapper');
    return mono(monoFlatMap(this.source, (value) => monoSourceOf(mapper(value), 'flatMap', 'Use flatMapMany.')));
  }

  /**
   * Turns the value into a publisher of any length, and follows that.
   *
   * @example
   * Mono.just(3).flatMapMany((n) => Flux.range(1, n));
   * // → 1, 2, 3, complete
   */
  flatMapMany<R>(mapper: (value: T) => Publisher<R>): Flux<R>;
  /** Also turns the error or the completion into a publisher. With `null`, the value is skipped and endings kept. */
  flatMapMany<R = never, E = never, C = never>(
    onNext: ((value: T) => Publisher<R>) | null,
    onError: ((error: Error) => Publisher<E>) | null,
    onComplete: (() => Publisher<C>) | null,
  ): Flux<R | E | C>;
  flatMapMany<R>(
    mapper: ((value: T) => Publisher<R>) | null,
    onError?: ((error: Error) => Publisher<R>) | null,
    onComplete: (() => Publisher<R>) | null = null,
  ): Flux<R> {
    if (onError === undefined) {
      return flux(flatMapMany(this.source, innerMapper(mapper as (value: T) => Publisher<R>, 'flatMapMany')));
    }
    return flux(this.source).flatMap(mapper, onError && checkFunction(onError, 'flatMapMany', 'onError'), onComplete);
  }

  /**
   * Turns the value into an iterable and emits its elements.
   *
   * @example
   * Mono.just('a b').flatMapIterable((line) => line.split(' '));
   * // → a, b, complete
   */
  flatMapIterable<R>(mapper: (value: T) => Iterable<R>): Flux<R> {
    return flux(flatMapIterable(this.source, iterableMapper(mapper, 'flatMapIterable'), Infinity, false));
  }

  /**
   * Subscribes to this Mono and `other` at once, and emits their values as they come.
   *
   * @example
   * Mono.just(1).delayElement(Duration.ofSeconds(1)).mergeWith(Mono.just(2));
   * // → 2, 1, complete
   */
  mergeWith<R = T>(other: Publisher<R>): Flux<T | R> {
    return flux(new Merge<T | R>([this.source, sourceOf(other, 'mergeWith')], SMALL_PREFETCH, false));
  }

  /**
   * Emits each value and feeds it to `mapper`, whose values are treated in the same way: breadth first, one publisher
   * at a time. Return an empty publisher to end a branch.
   *
   * @example
   * Mono.just(1).expand((n) => (n < 4 ? Flux.just(n * 2, n * 2 + 1) : Flux.empty()));
   * // → 1, 2, 3, 4, 5, 6, 7, complete
   */
  expand(mapper: (value: T) => Publisher<T>, capacityHint: number = LARGE_PREFETCH): Flux<T> {
    return flux(expand(this.source, expander(mapper, capacityHint, 'expand')));
  }

  /**
   * Like `expand`, but depth first: all that descends from a value comes before the next value. An error ends its own
   * branch, and is signalled when the other branches are done.
   *
   * @example
   * Mono.just(1).expandDeep((n) => (n < 4 ? Flux.just(n * 2, n * 2 + 1) : Flux.empty()));
   * // → 1, 2, 4, 5, 3, 6, 7, complete
   */
  expandDeep(mapper: (value: T) => Publisher<T>, capacityHint: number = LARGE_PREFETCH): Flux<T> {
    return flux(expandDeep(this.source, expander(mapper, capacityHint, 'expandDeep')));
  }
}
