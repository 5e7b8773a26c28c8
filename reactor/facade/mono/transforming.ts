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
import { MapNotNull } from '../../operators/transforming/map-not-null.ts';
import { MapValues } from '../../operators/transforming/map.ts';
import { DematerializeOne, MaterializeOne } from '../../operators/transforming/materialize.ts';
import { defer } from '../../sources/defer.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { firstOf } from './first-of.ts';
import { MonoGenerating } from './generating.ts';

export abstract class MonoTransforming<T> extends MonoGenerating<T> {
  /**
   * Replaces each value with what `mapper` returns. If it throws, or returns `null` or `undefined`, the sequence
   * fails. Honours `onErrorContinue`.
   *
   * @example
   * Mono.just(2).map((n) => n * 10);
   * // → 20, complete
   */
  map<R>(mapper: (value: T) => R): Mono<R> {
    checkFunction(mapper, 'map', 'the mapper');
    return this.liftMono<R>((downstream) => new MapValues(downstream, mapper));
  }

  /**
   * Passes everything on, but hides what kind of publisher this is, which rules out fusion and other shortcuts.
   *
   * @example
   * Mono.just(1).hide();
   * // → 1, complete
   */
  hide(): Mono<T> {
    return this.liftMono<T>((downstream) => new Hide(downstream));
  }

  /**
   * Like `map`, but skips a value for which `mapper` returns `null` or `undefined`. Honours `onErrorContinue`.
   *
   * @example
   * Mono.just('b').mapNotNull((code) => code.at(1));
   * // → complete
   */
  mapNotNull<R>(mapper: (value: T) => R): Mono<NonNullable<R>> {
    checkFunction(mapper, 'mapNotNull', 'the mapper');
    return this.liftMono<NonNullable<R>>((downstream) => new MapNotNull(downstream, mapper));
  }

  /**
   * Maps, filters and ends in one callback: for each value, `handler` may call `sink.next` once, and then
   * `sink.complete` or `sink.error`. Honours `onErrorContinue`.
   *
   * @example
   * Mono.just('1').handle<number>((text, sink) => {
   *   if (/^\d+$/.test(text)) sink.next(Number(text));
   * });
   * // → 1, complete
   */
  handle<R = T>(handler: (value: T, sink: SynchronousSink<R>) => void): Mono<R> {
    checkFunction(handler, 'handle', 'the handler');
    return this.liftMono<R>((downstream) => new Handle(downstream, handler));
  }

  /**
   * Narrows the type, and fails with a `ClassCastError` at a value that is not of the class `type`.
   *
   * @example
   * Mono.just<unknown>('tea').cast(String);
   * // → tea, complete
   */
  cast<C extends ClassToken>(type: C): Mono<InstanceOf<C>> {
    return this.map(castTo(type));
  }

  /**
   * Emits the outcome as one `Signal`: the value, the empty completion or the error.
   *
   * @example
   * Mono.just(1).materialize();
   * // → onNext(1), complete
   */
  materialize(): Mono<Signal<T>> {
    return this.liftMono<Signal<T>>((downstream) => new MaterializeOne(downstream));
  }

  /**
   * Undoes `materialize`: each `Signal` becomes the value, error or completion that it stands for.
   *
   * @example
   * Mono.just(Signal.error(new Error('closed'))).dematerialize();
   * // → error(Error: closed)
   */
  dematerialize<V>(this: Publisher<Signal<V>>): Mono<V> {
    return mono(
      new Lifted<unknown, V>(sourceOf(this, 'dematerialize'), (downstream) => new DematerializeOne(downstream)),
    );
  }

  /**
   * Applies a reusable piece of pipeline. `transformer` runs once, now.
   *
   * @example
   * const doubled = (numbers: Mono<number>) => numbers.map((n) => n * 2);
   * Mono.just(4).transform(doubled);
   * // → 8, complete
   */
  transform<R>(transformer: (mono: Mono<T>) => Publisher<R>): Mono<R> {
    const result = checkFunction(transformer, 'transform', 'the transformer')(this.self);
    return firstOf(result, 'transform');
  }

  /**
   * Like `transform`, but runs `transformer` for each subscriber, so each can have its own state.
   *
   * @example
   * Mono.just(4).transformDeferred((numbers) => {
   *   let seen = 0;
   *   return numbers.map((n) => `${++seen}: ${n}`);
   * });
   * // → 1: 4, complete
   */
  transformDeferred<R>(transformer: (mono: Mono<T>) => Publisher<R>): Mono<R> {
    checkFunction(transformer, 'transformDeferred', 'the transformer');
    return mono(defer(() => firstOf(transformer(this.self), 'transformDeferred'), 'transformDeferred'));
  }

  /**
   * Like `transformDeferred`, and shows `transformer` the subscription's context.
   *
   * @example
   * Mono.just(4).transformDeferredContextual((prices, context) =>
   *   prices.map((price) => price + context.getOrDefault('currency', ' EUR')),
   * );
   * // → 4 EUR, complete
   */
  transformDeferredContextual<R>(transformer: (mono: Mono<T>, context: ContextView) => Publisher<R>): Mono<R> {
    const operator = 'transformDeferredContextual';
    checkFunction(transformer, operator, 'the transformer');
    return mono(defer((context) => firstOf(transformer(this.self, context), operator), operator));
  }
}
