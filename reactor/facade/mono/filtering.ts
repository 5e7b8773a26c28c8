import { checkFunction } from '../../core/checks.ts';
import { Filter } from '../../operators/filtering/filter.ts';
import type { Mono } from '../mono.ts';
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
}
