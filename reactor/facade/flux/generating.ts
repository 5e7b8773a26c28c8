import { checkFunction } from '../../core/checks.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import type { SynchronousSink } from '../../core/synchronous-sink.ts';
import { create } from '../../operators/generating/callback-sink.ts';
import { CreateSink, PushSink } from '../../operators/generating/flux-create.ts';
import { generate, type Generator } from '../../operators/generating/generate.ts';
import { FluxSink } from '../../operators/generating/sink-types.ts';
import type { Flux } from '../flux.ts';
import { flux } from '../wrap.ts';
import { FluxCreating } from './creating.ts';

export abstract class FluxGenerating<T> extends FluxCreating<T> {
  /**
   * Bridges a listener API: `producer` runs for each subscriber and feeds its sink, then or later. Values beyond the
   * demand are buffered without limit, unless `overflow` says otherwise. To follow demand, use `sink.onRequest`.
   *
   * @example
   * Flux.create<string>((sink) => sink.next('ding').next('dong').complete());
   * // → ding, dong, complete
   */
  static create<T>(producer: (sink: FluxSink<T>) => void, overflow: FluxSink.OverflowStrategy = 'BUFFER'): Flux<T> {
    return bridge('create', CreateSink<T>, producer, overflow);
  }

  /**
   * Like `create`, for a producer that cannot follow demand: `sink.onRequest` reports one unbounded request.
   * On the JVM, only one thread at a time may use its sink.
   *
   * @example
   * Flux.push<number>((sink) => sink.next(1).complete(), FluxSink.OverflowStrategy.LATEST);
   * // → 1, complete
   */
  static push<T>(producer: (sink: FluxSink<T>) => void, overflow: FluxSink.OverflowStrategy = 'BUFFER'): Flux<T> {
    return bridge('push', PushSink<T>, producer, overflow);
  }

  /**
   * Calls `generator` once for each requested value. Each call must emit one value, end the sequence, or both.
   *
   * @example
   * Flux.generate<number, number>(
   *   () => 1,
   *   (n, sink) => (n > 8 ? sink.complete() : sink.next(n), n * 2),
   * );
   * // → 1, 2, 4, 8, complete
   */
  static generate<T>(generator: (sink: SynchronousSink<T>) => void): Flux<T>;
  /** Gives each subscriber a state, which each call returns for the next. `cleanUp` gets the last, however it ends. */
  static generate<T, S = T>(
    initialState: () => S,
    generator: (state: S, sink: SynchronousSink<T>) => S,
    cleanUp?: (state: S) => void,
  ): Flux<T>;
  static generate<T, S>(
    first: (sink: SynchronousSink<T>) => unknown,
    generator?: Generator<T, S>,
    cleanUp?: (state: S) => void,
  ): Flux<T> {
    checkFunction(first, 'generate', 'the first argument');
    if (generator === undefined)
      return flux(
        generate<T, unknown>(
          () => undefined,
          (_, sink) => first(sink),
        ),
      );
    checkFunction(generator, 'generate', 'the generator');
    if (cleanUp !== undefined) checkFunction(cleanUp, 'generate', 'cleanUp');
    return flux(generate(first as () => S, generator, cleanUp));
  }
}

function bridge<T>(
  operator: string,
  Sink: typeof CreateSink<T>,
  producer: (sink: FluxSink<T>) => void,
  overflow: FluxSink.OverflowStrategy,
): Flux<T> {
  checkFunction(producer, operator, 'the callback');
  if (!Object.hasOwn(FluxSink.OverflowStrategy, overflow)) {
    throw new IllegalArgumentError(
      `${operator} needs a strategy such as FluxSink.OverflowStrategy.DROP, but got ${describeValue(overflow)}.`,
    );
  }
  return flux(create<T, CreateSink<T>>((downstream) => new Sink(downstream, overflow), producer));
}
