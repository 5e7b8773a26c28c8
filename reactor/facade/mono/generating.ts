import { checkFunction } from '../../core/checks.ts';
import { create } from '../../operators/generating/callback-sink.ts';
import { MonoCreateSink } from '../../operators/generating/mono-create.ts';
import type { MonoSink } from '../../operators/generating/sink-types.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoCreating } from './creating.ts';

export abstract class MonoGenerating<T> extends MonoCreating<T> {
  /**
   * Bridges a callback API: `producer` runs for each subscriber and gives its sink one outcome, then or later.
   *
   * @example
   * Mono.create<string>((sink) => sink.success('saved'));
   * // → saved, complete
   */
  static create<T>(producer: (sink: MonoSink<T>) => void): Mono<T> {
    checkFunction(producer, 'create', 'the callback');
    return mono(create<T, MonoCreateSink<T>>((downstream) => new MonoCreateSink(downstream), producer));
  }
}
