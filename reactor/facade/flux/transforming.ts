import { checkFunction } from '../../core/checks.ts';
import { Hide } from '../../operators/transforming/hide.ts';
import { MapValues } from '../../operators/transforming/map.ts';
import type { Flux } from '../flux.ts';
import { FluxGenerating } from './generating.ts';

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
}
