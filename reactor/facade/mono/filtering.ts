import { checkFunction } from '../../core/checks.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Lifted } from '../../core/source.ts';
import { Filter } from '../../operators/filtering/filter.ts';
import { IgnoreElements } from '../../operators/filtering/ignore-elements.ts';
import { Single } from '../../operators/filtering/last.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoTransforming } from './transforming.ts';

export abstract class MonoFiltering<T> extends MonoTransforming<T> {
  /**
   * Keeps what satisfies `predicate`, and discards the rest. Honours `onErrorContinue`.
   *
   * @example
   * Mono.just(3).filter((n) => n % 2 === 0);
   * // → complete
   */
  filter<S extends T>(predicate: (value: T) => value is S): Mono<S>;
  filter(predicate: (value: T) => boolean): Mono<T>;
  filter(predicate: (value: T) => boolean): Mono<T> {
    checkFunction(predicate, 'filter', 'the predicate');
    return this.liftMono<T>((downstream) => new Filter(downstream, predicate));
  }

  /**
   * Requests everything from a publisher, discards it, and passes on only the completion or the error.
   *
   * @example
   * Mono.ignoreElements(Flux.just(1, 2));
   * // → complete
   */
  static ignoreElements<T>(publisher: Publisher<T>): Mono<T> {
    const source = sourceOf(publisher, 'Mono.ignoreElements');
    return mono(new Lifted<T, T>(source, (downstream) => new IgnoreElements(downstream)));
  }

  /**
   * Discards the value, and passes on only the completion or the error.
   *
   * @example
   * Mono.just(1).ignoreElement();
   * // → complete
   */
  ignoreElement(): Mono<T> {
    return MonoFiltering.ignoreElements<T>(this);
  }

  /**
   * Insists on a value: an empty Mono becomes a `NoSuchElementError`.
   *
   * @example
   * Mono.empty().single();
   * // → error(NoSuchElementError: Source was empty)
   */
  single(): Mono<T> {
    return this.liftMono<T>((downstream) => new Single(downstream, { complaint: 'Source was empty' }));
  }
}
