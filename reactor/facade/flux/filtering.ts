import { checkFunction } from '../../core/checks.ts';
import { Filter } from '../../operators/filtering/filter.ts';
import type { Flux } from '../flux.ts';
import { FluxTransforming } from './transforming.ts';

export abstract class FluxFiltering<T> extends FluxTransforming<T> {
  /**
   * Keeps what satisfies `predicate`, and discards the rest. Honours `onErrorContinue`.
   *
   * @example
   * Flux.range(1, 5).filter((n) => n % 2 === 0);
   * // → 2, 4, complete
   */
  filter<S extends T>(predicate: (value: T) => value is S): Flux<S>;
  filter(predicate: (value: T) => boolean): Flux<T>;
  filter(predicate: (value: T) => boolean): Flux<T> {
    checkFunction(predicate, 'filter', 'the predicate');
    return this.liftFlux<T>((downstream) => new Filter(downstream, predicate));
  }
}
