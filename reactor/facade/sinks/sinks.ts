import { EmitResult } from '../../sinks/emit-result.ts';
import { Outcome } from '../../sinks/outcome.ts';
import { EmissionError, EmitFailureHandler } from './failure-handler.ts';
import { EmptySink, OneSink, type ManySink } from './handles.ts';
import { ManySpec } from './specs.ts';

type Result = EmitResult;
type FailureHandler = EmitFailureHandler;

/** Publishers that are fed by hand, from anywhere, whether or not anyone has subscribed. */
export const Sinks = {
  /**
   * A sink for one value, completion or error.
   *
   * @example
   * const answer = Sinks.one<number>();
   * answer.tryEmitValue(42);
   * answer.asMono();
   * // → 42, complete
   */
  one<T>(): OneSink<T> {
    return new OneSink(new Outcome<T>());
  },

  /**
   * A sink for completion or an error.
   *
   * @example
   * const closed = Sinks.empty();
   * closed.tryEmitEmpty();
   * closed.asMono();
   * // → complete
   */
  empty<T = void>(): EmptySink<T> {
    return new EmptySink(new Outcome<T>());
  },

  /**
   * Begins the choice of a sink for many values.
   *
   * @example
   * const orders = Sinks.many().unicast().onBackpressureBuffer<string>();
   * orders.emitNext('tea', Sinks.EmitFailureHandler.FAIL_FAST);
   * orders.emitComplete(Sinks.EmitFailureHandler.FAIL_FAST);
   * orders.asFlux();
   * // → tea, complete
   */
  many(): ManySpec {
    return new ManySpec();
  },

  /**
   * Throws an `EmissionError` unless `result` is `OK`. Java writes `result.orThrow()`.
   *
   * @example
   * Mono.fromRunnable(() => Sinks.orThrow(Sinks.EmitResult.FAIL_OVERFLOW));
   * // → error(EmissionError: Sink emission failed with FAIL_OVERFLOW)
   */
  orThrow(result: EmitResult, cause?: Error): void {
    if (result !== EmitResult.OK) throw new EmissionError(result, cause && { cause });
  },

  /** The answers of the `tryEmit` methods. */
  EmitResult,
  /** The ready-made handlers for the `emit` methods. */
  EmitFailureHandler,
  /** A refused emission, as an error. */
  EmissionError,
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to nest a type name, as Java does
export declare namespace Sinks {
  /** A Flux that is fed by hand. */
  type Many<T> = ManySink<T>;
  /** A Mono that is given its outcome by hand. */
  type One<T> = OneSink<T>;
  /** A Mono with no value, completed or failed by hand. */
  type Empty<T> = EmptySink<T>;
  /** What became of an attempt to emit. */
  type EmitResult = Result;
  /** Hears of a refusal, and answers whether to try again. */
  type EmitFailureHandler = FailureHandler;
}
