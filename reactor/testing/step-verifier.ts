import { checkDuration } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import type { Publisher } from '../core/protocol.ts';
import { sourceOf } from '../core/source-of.ts';
import { FirstStep } from './first-step.ts';
import { StepVerifierOptions } from './options.ts';
import { Script } from './script/script.ts';
import { defaults, type Verifier } from './verifier.ts';
import { VirtualTimeScheduler } from './virtual-time-scheduler.ts';

/** A finished script, ready to be verified. */
export type StepVerifier = Verifier;

/**
 * Tests a publisher against a script of the signals that it should send.
 *
 * @example
 * await StepVerifier.create(Flux.just('tea', 'jam')).expectNext('tea', 'jam').verifyComplete();
 */
export const StepVerifier = {
  /** The time limit that `verify()` starts out with: zero, which means none. */
  DEFAULT_VERIFY_TIMEOUT: Duration.ZERO,

  /**
   * Starts a script for `publisher`, in real time. `publisher.as(StepVerifier.create)` does the same.
   *
   * @param options The options, or just the amount to request at first. By default everything is requested.
   */
  create<T>(publisher: Publisher<T>, options?: number | StepVerifierOptions): FirstStep<T> {
    sourceOf(publisher, 'StepVerifier.create');
    return new FirstStep(new Script(() => publisher, toOptions(options)));
  },

  /**
   * Starts a script in which every scheduler runs on a virtual clock, so that `thenAwait` and `expectNoEvent` take no
   * real time. Build the whole publisher inside `supplier`: an operator picks its scheduler when it is built.
   *
   * @param options The options, or the amount to request at first, or a supplier of the scheduler to install.
   * @param initialRequest The amount to request at first, after a supplier of the scheduler.
   */
  withVirtualTime<T>(
    supplier: () => Publisher<T>,
    options?: number | StepVerifierOptions | (() => VirtualTimeScheduler),
    initialRequest?: number,
  ): FirstStep<T> {
    if (typeof supplier !== 'function') {
      throw new IllegalArgumentError(
        `withVirtualTime needs a function that builds the publisher, but got ${describeValue(supplier)}. ` +
          'Write withVirtualTime(() => …), so that it is built once virtual time is on.',
      );
    }
    const own =
      typeof options === 'function'
        ? toOptions(initialRequest).virtualTimeSchedulerSupplier(options)
        : toOptions(options);
    if (!own.getVirtualTimeSchedulerSupplier()) own.virtualTimeSchedulerSupplier(() => VirtualTimeScheduler.getOrSet());
    return new FirstStep(new Script(supplier, own));
  },

  /** Sets the time limit for every `verify()` that is given none. Zero or `undefined` means no limit. */
  setDefaultTimeout(timeout: Duration | undefined): void {
    defaults.timeout = checkDuration(timeout ?? Duration.ZERO, 'setDefaultTimeout');
  },

  /** Takes the default time limit away again. */
  resetDefaultTimeout(): void {
    defaults.timeout = 0;
  },
};

function toOptions(options: number | StepVerifierOptions = Infinity): StepVerifierOptions {
  return options instanceof StepVerifierOptions ? options.copy() : StepVerifierOptions.create().initialRequest(options);
}
