import { checkFunction } from '../../core/checks.ts';
import { Hide } from '../../operators/transforming/hide.ts';
import { MapValues } from '../../operators/transforming/map.ts';
import type { Mono } from '../mono.ts';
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
}
