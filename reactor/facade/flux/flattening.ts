import { checkCount, checkFunction } from '../../core/checks.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { LARGE_PREFETCH, SMALL_PREFETCH } from '../../core/inbox.ts';
import type { Publisher } from '../../core/protocol.ts';
import type { Signal } from '../../core/signal.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Lifted, type Source } from '../../core/source.ts';
import { concatMap } from '../../operators/flattening/concat-map.ts';
import { expandDeep } from '../../operators/flattening/expand-deep.ts';
import { expand } from '../../operators/flattening/expand.ts';
import { flatMapIterable } from '../../operators/flattening/flat-map-iterable.ts';
import { flatMapSequential } from '../../operators/flattening/flat-map-sequential.ts';
import { flatMap } from '../../operators/flattening/flat-map.ts';
import { MapSignal } from '../../operators/flattening/map-signal.ts';
import { Merge } from '../../operators/flattening/merge.ts';
import { switchMap } from '../../operators/flattening/switch-map.ts';
import { SwitchOnFirst, type FirstTransformer } from '../../operators/flattening/switch-on-first.ts';
import { fromArray } from '../../sources/array.ts';
import { EMPTY } from '../../sources/constant.ts';
import { fromIterable } from '../../sources/iterable.ts';
import type { Flux } from '../flux.ts';
import {
  expander,
  innerMapper,
  isCollection,
  iterableMapper,
  mergeOptions,
  sourcesOf,
  type Publishers,
} from '../inners.ts';
import { flux } from '../wrap.ts';
import { FluxAggregating } from './aggregating.ts';

export abstract class FluxFlattening<T> extends FluxAggregating<T> {
  /**
   * Subscribes to all the sources at once, and emits their values as they come. The first error cancels the rest.
   * Arguments are always sources: to merge a Flux of publishers, write `flatMap((inner) => inner)`.
   *
   * @example
   * Flux.merge(Mono.just('slow').delayElement(Duration.ofSeconds(1)), Mono.just('fast'));
   * // → fast, slow, complete
   */
  static merge<A extends unknown[]>(...sources: Publishers<A>): Flux<A[number]>;
  /** Requests `prefetch` values ahead from each source, instead of 32. */
  static merge<A extends unknown[]>(prefetch: number, ...sources: Publishers<A>): Flux<A[number]>;
  /** Takes the sources from an iterable, and follows up to 256 at once. */
  static merge<T>(sources: Iterable<Publisher<T>>): Flux<T>;
  static merge<T>(...args: unknown[]): Flux<T> {
    const [first] = args;
    if (args.length === 1 && isCollection(first)) {
      const options = mergeOptions('merge', LARGE_PREFETCH, SMALL_PREFETCH, false);
      return flux(flatMap(fromIterable(first, 'merge'), (inner: Publisher<T>) => sourceOf(inner, 'merge'), options));
    }
    if (typeof first === 'number') return merged('merge', first, args.slice(1), false);
    return merged('merge', SMALL_PREFETCH, args, false);
  }

  /**
   * Like `merge`, but errors wait until every source has ended. Several arrive as one `CompositeError`.
   *
   * @example
   * Flux.mergeDelayError(32, Mono.error(new Error('closed')), Flux.just(1, 2));
   * // → 1, 2, error(Error: closed)
   */
  static mergeDelayError<A extends unknown[]>(prefetch: number, ...sources: Publishers<A>): Flux<A[number]> {
    return merged('mergeDelayError', prefetch, sources, true);
  }

  /**
   * Subscribes to all the sources at once, but emits their values source by source, in the order given.
   *
   * @example
   * Flux.mergeSequential(Mono.just('slow').delayElement(Duration.ofSeconds(1)), Mono.just('fast'));
   * // → slow, fast, complete
   */
  static mergeSequential<A extends unknown[]>(...sources: Publishers<A>): Flux<A[number]>;
  /** Requests `prefetch` values ahead from each source, instead of 32. */
  static mergeSequential<A extends unknown[]>(prefetch: number, ...sources: Publishers<A>): Flux<A[number]>;
  /** Takes the sources from an iterable, and follows up to `concurrency` (256) at once. */
  static mergeSequential<T>(sources: Iterable<Publisher<T>>, concurrency?: number, prefetch?: number): Flux<T>;
  static mergeSequential<T>(...args: unknown[]): Flux<T> {
    return mergedInOrder('mergeSequential', args, false);
  }

  /**
   * Like `mergeSequential`, but errors wait until every source has ended.
   *
   * @example
   * Flux.mergeSequentialDelayError(32, Mono.error(new Error('closed')), Flux.just(1, 2));
   * // → 1, 2, error(Error: closed)
   */
  static mergeSequentialDelayError<A extends unknown[]>(prefetch: number, ...sources: Publishers<A>): Flux<A[number]>;
  /** Takes the sources from an iterable, and follows up to `concurrency` at once. */
  static mergeSequentialDelayError<T>(sources: Iterable<Publisher<T>>, concurrency: number, prefetch: number): Flux<T>;
  static mergeSequentialDelayError<T>(...args: unknown[]): Flux<T> {
    return mergedInOrder('mergeSequentialDelayError', args, true);
  }

  /**
   * Follows the latest publisher that `publishers` has emitted, and cancels the one before.
   *
   * @example
   * Flux.switchOnNext(Flux.just(Flux.never<number>(), Flux.just(1, 2)));
   * // → 1, 2, complete
   */
  static switchOnNext<T>(publishers: Publisher<Publisher<T>>): Flux<T> {
    return flux(switchMap(sourceOf(publishers, 'switchOnNext'), (inner) => sourceOf(inner, 'switchOnNext')));
  }

  /**
   * Subscribes to this Flux and `other` at once, and emits their values as they come.
   *
   * @example
   * Flux.just(1, 2).delayElements(Duration.ofSeconds(1)).mergeWith(Mono.just(0));
   * // → 0, 1, 2, complete
   */
  mergeWith<R = T>(other: Publisher<R>): Flux<T | R> {
    const source: Source<T | R> = this.source;
    const added = sourceOf(other, 'mergeWith');
    return flux<T | R>(
      source instanceof Merge ? source.with(added) : new Merge([source, added], SMALL_PREFETCH, false),
    );
  }

  /**
   * Turns each value into a publisher, follows up to `concurrency` (256) of them at once, and emits their values as
   * they come, so order is not kept. It requests `prefetch` (32) ahead from each. An error or a cancel discards what
   * is waiting. Honours `onErrorContinue`.
   *
   * @example
   * Flux.just(30, 10, 20).flatMap((n) => Mono.just(n).delayElement(Duration.ofMillis(n)));
   * // → 10, 20, 30, complete
   */
  flatMap<R>(mapper: (value: T) => Publisher<R>, concurrency?: number, prefetch?: number): Flux<R>;
  /** Also turns the error or the completion into a publisher. With `null`, values are skipped and endings kept. */
  flatMap<R = never, E = never, C = never>(
    onNext: ((value: T) => Publisher<R>) | null,
    onError: ((error: Error) => Publisher<E>) | null,
    onComplete: (() => Publisher<C>) | null,
  ): Flux<R | E | C>;
  flatMap<R>(
    mapper: ((value: T) => Publisher<R>) | null,
    second: number | ((error: Error) => Publisher<R>) | null = LARGE_PREFETCH,
    third?: number | (() => Publisher<R>) | null,
  ): Flux<R> {
    if (typeof second === 'function' || second === null) {
      return flux(flatMapSignals(this.source, mapper, second, third as (() => Publisher<R>) | null));
    }
    const options = mergeOptions('flatMap', second, (third ?? SMALL_PREFETCH) as number, false);
    return flux(flatMap(this.source, innerMapper(mapper as (value: T) => Publisher<R>, 'flatMap'), options));
  }

  /**
   * Like `flatMap`, but errors wait until everything else has been emitted. Several arrive as one `CompositeError`.
   *
   * @example
   * Flux.just(1, 2, 3).flatMapDelayError((n) => (n === 2 ? Mono.error(new Error('no 2')) : Mono.just(n)), 4, 32);
   * // → 1, 3, error(Error: no 2)
   */
  flatMapDelayError<R>(mapper: (value: T) => Publisher<R>, concurrency: number, prefetch: number): Flux<R> {
    const options = mergeOptions('flatMapDelayError', concurrency, prefetch, true);
    return flux(flatMap(this.source, innerMapper(mapper, 'flatMapDelayError'), options));
  }

  /**
   * Follows up to `concurrency` inner publishers at once, as `flatMap` does, but keeps the order: the values of a
   * later one wait until the earlier ones have completed.
   *
   * @example
   * Flux.just(30, 10, 20).flatMapSequential((n) => Mono.just(n).delayElement(Duration.ofMillis(n)));
   * // → 30, 10, 20, complete
   */
  flatMapSequential<R>(
    mapper: (value: T) => Publisher<R>,
    concurrency: number = LARGE_PREFETCH,
    prefetch: number = SMALL_PREFETCH,
  ): Flux<R> {
    const options = mergeOptions('flatMapSequential', concurrency, prefetch, false);
    return flux(flatMapSequential(this.source, innerMapper(mapper, 'flatMapSequential'), options));
  }

  /**
   * Like `flatMapSequential`, but errors wait until everything else has been emitted.
   *
   * @example
   * Flux.just(1, 2, 3).flatMapSequentialDelayError((n) => (n === 2 ? Mono.error(new Error('no 2')) : Mono.just(n)), 4, 32);
   * // → 1, 3, error(Error: no 2)
   */
  flatMapSequentialDelayError<R>(mapper: (value: T) => Publisher<R>, concurrency: number, prefetch: number): Flux<R> {
    const options = mergeOptions('flatMapSequentialDelayError', concurrency, prefetch, true);
    return flux(flatMapSequential(this.source, innerMapper(mapper, 'flatMapSequentialDelayError'), options));
  }

  /**
   * Turns each value into an iterable and emits its elements, in order. An error or a cancel discards the waiting
   * values and the rest of the current array or Set. Honours `onErrorContinue`.
   *
   * @example
   * Flux.just('a b', 'c').flatMapIterable((line) => line.split(' '));
   * // → a, b, c, complete
   */
  flatMapIterable<R>(mapper: (value: T) => Iterable<R>, prefetch: number = LARGE_PREFETCH): Flux<R> {
    checkCount(prefetch, 'flatMapIterable', 'prefetch', 1);
    return flux(flatMapIterable(this.source, iterableMapper(mapper, 'flatMapIterable'), prefetch));
  }

  /**
   * Turns each value into a publisher, and follows those one at a time, in order. It asks for the next value only
   * when an inner has completed, unless `prefetch` is above 0. Honours `onErrorContinue`.
   *
   * @example
   * Flux.just(30, 10, 20).concatMap((n) => Mono.just(n).delayElement(Duration.ofMillis(n)));
   * // → 30, 10, 20, complete
   */
  concatMap<R>(mapper: (value: T) => Publisher<R>, prefetch: number = 0): Flux<R> {
    checkCount(prefetch, 'concatMap', 'prefetch');
    return flux(concatMap(this.source, innerMapper(mapper, 'concatMap'), prefetch));
  }

  /**
   * Like `concatMap`, but goes on after an inner fails, and signals the error at the end.
   *
   * @example
   * Flux.just(1, 2, 3).concatMapDelayError((n) => (n === 2 ? Mono.error(new Error('no 2')) : Mono.just(n)));
   * // → 1, 3, error(Error: no 2)
   */
  concatMapDelayError<R>(mapper: (value: T) => Publisher<R>, prefetch?: number): Flux<R>;
  /** Without `delayUntilEnd`, an error waits only for the current inner to end. */
  concatMapDelayError<R>(mapper: (value: T) => Publisher<R>, delayUntilEnd: boolean, prefetch: number): Flux<R>;
  concatMapDelayError<R>(mapper: (value: T) => Publisher<R>, second: number | boolean = 0, third?: number): Flux<R> {
    const operator = 'concatMapDelayError';
    const prefetch = checkCount(typeof second === 'boolean' ? (third as number) : second, operator, 'prefetch');
    return flux(concatMap(this.source, innerMapper(mapper, operator), prefetch, second === false ? 'boundary' : 'end'));
  }

  /**
   * The same as `flatMapIterable`: iterables are always gone through one after another.
   *
   * @example
   * Flux.just(1, 2).concatMapIterable((n) => [n, -n]);
   * // → 1, -1, 2, -2, complete
   */
  concatMapIterable<R>(mapper: (value: T) => Iterable<R>, prefetch: number = SMALL_PREFETCH): Flux<R> {
    checkCount(prefetch, 'concatMapIterable', 'prefetch', 1);
    return flux(flatMapIterable(this.source, iterableMapper(mapper, 'concatMapIterable'), prefetch));
  }

  /**
   * Turns each value into a publisher and follows only the latest: a new value cancels the inner before it. It
   * requests everything from upstream, and from an inner only what downstream has asked for.
   *
   * @example
   * Flux.just(30, 10, 20).switchMap((n) => Mono.just(n).delayElement(Duration.ofMillis(n)));
   * // → 20, complete
   */
  switchMap<R>(mapper: (value: T) => Publisher<R>): Flux<R> {
    return flux(switchMap(this.source, innerMapper(mapper, 'switchMap')));
  }

  /**
   * Waits for the first signal, which may be an ending, and lets `transformer` choose what to follow. It also
   * receives the whole Flux, first value included, which can be subscribed to once. When the result completes, the
   * source is cancelled unless `cancelSourceOnComplete` is false.
   *
   * @example
   * Flux.just(10, 11, 12).switchOnFirst((first, all) => all.map((n) => n - (first.get() ?? 0)));
   * // → 0, 1, 2, complete
   */
  switchOnFirst<R>(
    transformer: (first: Signal<T>, all: Flux<T>) => Publisher<R>,
    cancelSourceOnComplete: boolean = true,
  ): Flux<R> {
    checkFunction(transformer, 'switchOnFirst', 'the transformer');
    const choose: FirstTransformer<T, R> = (first, all) => sourceOf(transformer(first, flux(all)), 'switchOnFirst');
    return this.liftFlux<R>((downstream) => new SwitchOnFirst(downstream, choose, cancelSourceOnComplete), 1);
  }

  /**
   * Emits each value and feeds it to `mapper`, whose values are treated in the same way: breadth first, one publisher
   * at a time. Return an empty publisher to end a branch.
   *
   * @example
   * Flux.just(1).expand((n) => (n < 4 ? Flux.just(n * 2, n * 2 + 1) : Flux.empty()));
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
   * Flux.just(1).expandDeep((n) => (n < 4 ? Flux.just(n * 2, n * 2 + 1) : Flux.empty()));
   * // → 1, 2, 4, 5, 3, 6, 7, complete
   */
  expandDeep(mapper: (value: T) => Publisher<T>, capacityHint: number = LARGE_PREFETCH): Flux<T> {
    return flux(expandDeep(this.source, expander(mapper, capacityHint, 'expandDeep')));
  }
}

function merged<T>(operator: string, prefetch: number, publishers: unknown[], delayError: boolean): Flux<T> {
  checkCount(prefetch, operator, 'prefetch', 1);
  const sources = sourcesOf<T>(publishers, operator);
  return flux(sources.length < 2 ? (sources[0] ?? EMPTY) : new Merge(sources, prefetch, delayError));
}

function mergedInOrder<T>(operator: string, args: unknown[], delayError: boolean): Flux<T> {
  const [first, concurrency = LARGE_PREFETCH, prefetch = SMALL_PREFETCH] = args;
  if (isCollection(first)) {
    const options = mergeOptions(operator, concurrency as number, prefetch as number, delayError);
    return flux(
      flatMapSequential(fromIterable(first, operator), (inner: Publisher<T>) => sourceOf(inner, operator), options),
    );
  }
  const hasPrefetch = typeof first === 'number';
  const sources = sourcesOf<T>(hasPrefetch ? args.slice(1) : args, operator);
  const options = mergeOptions(operator, sources.length || 1, hasPrefetch ? first : SMALL_PREFETCH, delayError);
  if (sources.length < 2) return flux(sources[0] ?? EMPTY);
  return flux(flatMapSequential(fromArray(sources, operator), (source) => source, options));
}

function flatMapSignals<T, R>(
  upstream: Source<T>,
  onNext: ((value: T) => Publisher<R>) | null,
  onError: ((error: Error) => Publisher<R>) | null,
  onComplete: (() => Publisher<R>) | null,
): Source<R> {
  if (!onNext && !onError && !onComplete) {
    throw new IllegalArgumentError('flatMap: all three mappers are null. Give a function for at least one signal.');
  }
  const mappers = {
    next: onNext ? innerMapper(onNext, 'flatMap') : undefined,
    error: onError ? innerMapper(onError, 'flatMap') : undefined,
    complete: onComplete ? innerMapper<void, R>(onComplete, 'flatMap') : undefined,
  };
  const inners = new Lifted<T, Source<R>>(upstream, (downstream) => new MapSignal(downstream, mappers));
  return flatMap(inners, (inner) => inner, mergeOptions('flatMap', SMALL_PREFETCH, SMALL_PREFETCH, false));
}
