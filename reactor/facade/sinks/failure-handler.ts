import { checkDuration } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import { IllegalStateError } from '../../core/errors.ts';
import type { SignalType } from '../../core/signal.ts';
import { EmitResult } from '../../sinks/emit-result.ts';

/** Hears that a sink refused a signal, and answers whether to try again at once. Nothing else runs in between. */
export type EmitFailureHandler = (signalType: SignalType, result: EmitResult) => boolean;

/** The ready-made handlers for `emitNext` and its kin. */
export const EmitFailureHandler = {
  /** Never tries again. */
  FAIL_FAST: (() => false) as EmitFailureHandler,

  /** Until `duration` from now, tries again after `FAIL_NON_SERIALIZED`, which only the JVM's threads can cause. */
  busyLooping(duration: Duration): EmitFailureHandler {
    const deadline = Date.now() + checkDuration(duration, 'busyLooping');
    return (_signalType, result) => result === EmitResult.FAIL_NON_SERIALIZED && Date.now() < deadline;
  },
};

/** A refused emission, as an error. `Sinks.orThrow` raises it. */
export class EmissionError extends IllegalStateError {
  override name = 'EmissionError';

  constructor(
    private readonly reason: EmitResult,
    options?: ErrorOptions,
  ) {
    super(`Sink emission failed with ${reason}`, options);
  }

  /** Why the sink refused. */
  getReason(): EmitResult {
    return this.reason;
  }
}
