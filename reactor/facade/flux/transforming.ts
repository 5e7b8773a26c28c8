import { checkFunction } from '../../core/checks.ts';
import type { ClassToken, InstanceOf } from '../../core/class-token.ts';
import type { ContextView } from '../../core/context.ts';
import type { Publisher } from '../../core/protocol.ts';
import type { Signal } from '../../core/signal.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Lifted } from '../../core/source.ts';
import type { SynchronousSink } from '../../core/synchronous-sink.ts';
import { castTo } from '../../operators/transforming/cast.ts';
import { Handle } from '../../operators/transforming/handle.ts';
import { Hide } from '../../operators/transforming/hide.ts';
import { IndexValues, pair } from '../../operators/transforming/index-values.ts';
import { MapNotNull } from '../../operators/transforming/map-not-null.ts';
import { MapValues } from '../../operators/transforming/map.ts';
import { Dematerialize, Materialize } from '../../operators/transforming/materialize.ts';
import { Scan, SeededScan } from '../../operators/transforming/scan.ts';
import { defer } from '../../sources/defer.ts';
import type { Flux } from '../flux.ts';
import { facades, flux } from '../wrap.ts';
import { FluxGenerating } from './generating.ts';
import { checkSeed } from './seed.ts';

export abstract class FluxTransforming<T> extends FluxGenerating<T> {
  /**
   * Replaces each value with what `mapper` returns. If it throws, or returns `null` or `undefined`, the sequence
   * fails. Honours `onErrorContinue`.
   *
   * @example
   * Flux.just(1, 2, 3).map((n) => n * 10);
   * // → 10, 20, 30, complete
   */
  map<R>(mapper: (value: T) => R): Flux<R> {
    checkFunction(mapper, 'map', 'the mapper');
    return this.liftFlux<R>((downstream) => new MapValues(downstream, mapper));
  }

  /**
   * Passes everything on, but hides what kind of publisher this is, which rules out fusion and other shortcuts.
   *
   * @example
   * Flux.just(1).hide();
   * // → 1, complete
   */
  hide(): Flux<T> {
    return this.liftFlux<T>((downstream) => new Hide(downstream));
  }

  /**
   * Like `map`, but skips a value for which `mapper` returns `null` or `undefined`. Honours `onErrorContinue`.
   *
   * @example
   * Flux.just('a1', 'b', 'c3').mapNotNull((code) => code.at(1));
   * // → 1, 3, complete
   */
  mapNotNull<R>(mapper: (value: T) => R): Flux<NonNullable<R>> {
    checkFunction(mapper, 'mapNotNull', 'the mapper');
    return this.liftFlux<NonNullable<R>>((downstream) => new MapNotNull(downstream, mapper));
  }

  /**
   * Maps, filters and ends in one callback: for each value, `handler` may call `sink.next` once, and then
   * `sink.complete` or `sink.error`. Honours `onErrorContinue`.
   *
   * @example
   * Flux.just('1', 'x', '3').handle<number>((text, sink) => {
   *   if (/^\d+$/.test(text)) sink.next(Number(text));
   * });
   * // → 1, 3, complete
   */
  handle<R = T>(handler: (value: T, sink: SynchronousSink<R>) => void): Flux<R> {
    checkFunction(handler, 'handle', 'the handler');
    return this.liftFlux<R>((downstream) => new Handle(downstream, handler));
  }

  /**
   * Narrows the type, and fails with a `ClassCastError` at a value that is not of the class `type`.
   *
   * @example
   * Flux.just<unknown>('tea').cast(String);
   * // → tea, complete
   */
  cast<C extends ClassToken>(type: C): Flux<InstanceOf<C>> {
    return this.map(castTo(type));
  }

  /**
   * Pairs each value with its position, counting from 0.
   *
   * @example
   * Flux.just('a', 'b').index();
   * // → [0, a], [1, b], complete
   */
  index(): Flux<[number, T]>;
  /** Emits what `indexMapper` makes of the position and the value. */
  index<R>(indexMapper: (index: number, value: T) => R): Flux<R>;
  index(indexMapper: (index: number, value: T) => unknown = pair): Flux<unknown> {
    checkFunction(indexMapper, 'index', 'the mapper');
    return this.liftFlux((downstream) => new IndexValues(downstream, indexMapper));
  }

  /**
   * Emits the running total after each value. The first value is the first total.
   *
   * @example
   * Flux.just(1, 2, 3).scan((total, n) => total + n);
   * // → 1, 3, 6, complete
   */
  scan(accumulator: (total: T, value: T) => T): Flux<T>;
  /** Emits `initial` first, and subscribes upstream only after that. For a mutable one, use `scanWith`. */
  scan<A>(initial: A, accumulator: (total: A, value: T) => A): Flux<A>;
  scan<A>(...args: [(total: T, value: T) => T] | [A, (total: A, value: T) => A]): Flux<T> | Flux<A> {
    if (args.length === 2) {
      const initial = checkSeed(...args, 'scan');
      return this.scanWith(() => initial, args[1]);
    }
    const accumulator = checkFunction(args[0], 'scan', 'the accumulator');
    return this.liftFlux<T>((downstream) => new Scan(downstream, accumulator));
  }

  /**
   * Emits what `initial` makes for each subscriber, and then the running total after each value.
   *
   * @example
   * Flux.just(1, 2).scanWith(() => 10, (total, n) => total + n);
   * // → 10, 11, 13, complete
   */
  scanWith<A>(initial: () => A, accumulator: (total: A, value: T) => A): Flux<A> {
    checkFunction(initial, 'scanWith', 'the supplier');
    checkFunction(accumulator, 'scanWith', 'the accumulator');
    return flux<A>({ subscribe: (downstream) => new SeededScan(downstream, accumulator).start(this.source, initial) });
  }

  /**
   * Emits every signal as a `Signal`, and then completes. The ending is now a value, so it waits for demand.
   *
   * @example
   * Flux.just(1).materialize();
   * // → onNext(1), onComplete(), complete
   */
  materialize(): Flux<Signal<T>> {
    return this.liftFlux<Signal<T>>((downstream) => new Materialize(downstream));
  }

  /**
   * Undoes `materialize`: each `Signal` becomes the value, error or completion that it stands for.
   *
   * @example
   * Flux.just(Signal.error(new Error('closed'))).dematerialize();
   * // → error(Error: closed)
   */
  dematerialize<V>(this: Publisher<Signal<V>>): Flux<V> {
    return flux(new Lifted<unknown, V>(sourceOf(this, 'dematerialize'), (downstream) => new Dematerialize(downstream)));
  }

  /**
   * Applies a reusable piece of pipeline. `transformer` runs once, now.
   *
   * @example
   * const doubled = (numbers: Flux<number>) => numbers.map((n) => n * 2);
   * Flux.just(4).transform(doubled);
   * // → 8, complete
   */
  transform<R>(transformer: (flux: Flux<T>) => Publisher<R>): Flux<R> {
    const result = checkFunction(transformer, 'transform', 'the transformer')(this.self);
    return result instanceof facades.Flux ? (result as Flux<R>) : flux(sourceOf(result, 'transform'));
  }

  /**
   * Like `transform`, but runs `transformer` for each subscriber, so each can have its own state.
   *
   * @example
   * Flux.just(4).transformDeferred((numbers) => {
   *   let seen = 0;
   *   return numbers.map((n) => `${++seen}: ${n}`);
   * });
   * // → 1: 4, complete
   */
  transformDeferred<R>(transformer: (flux: Flux<T>) => Publisher<R>): Flux<R> {
    checkFunction(transformer, 'transformDeferred', 'the transformer');
    return flux(defer(() => transformer(this.self), 'transformDeferred'));
  }

  /**
   * Like `transformDeferred`, and shows `transformer` the subscription's context.
   *
   * @example
   * Flux.just(4).transformDeferredContextual((prices, context) =>
   *   prices.map((price) => price + context.getOrDefault('currency', ' EUR')),
   * );
   * // → 4 EUR, complete
   */
  transformDeferredContextual<R>(transformer: (flux: Flux<T>, context: ContextView) => Publisher<R>): Flux<R> {
    const operator = 'transformDeferredContextual';
    checkFunction(transformer, operator, 'the transformer');
    return flux(defer((context) => transformer(this.self, context), operator));
  }

  /**
   * How much the last operator requests up front: `Infinity` for everything, or -1 if it does not prefetch.
   *
   * @example
   * Flux.range(1, 9).takeLast(2).getPrefetch();
   * // → Infinity
   */
  getPrefetch(): number {
    return this.source.prefetch ?? -1;
  }
}
