import { checkDuration } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { rejectIfAwaited } from '../core/then-guard.ts';
import { Assertions } from './assertions.ts';
import { withAssertions, type PendingAssertions } from './pending-assertions.ts';
import { AssertionError } from './report.ts';
import { captureCaller, type EntryPoint } from './run/failure.ts';
import { MishapLog } from './run/mishap-log.ts';
import { Verification } from './run/verification.ts';
import { MISSING_VERIFY, type Script } from './script/script.ts';
import { currentSupervisor } from './supervision.ts';

/** The time limit of a `verify()` that is given none, in milliseconds. 0 means no limit. */
export const defaults = { timeout: 0 };

/** A finished script. Nothing is checked until it is verified, and each verification subscribes afresh. */
export class Verifier {
  /** @internal */
  constructor(
    private readonly script: Script,
    private readonly subscribed?: Verification,
  ) {}

  /** Prints the script's steps now, and each signal, request and cancel when it is verified. */
  log(): this {
    const { script } = this;
    script.logged = true;
    console.log(`[DEBUG] ${script.titled('Scenario:')}`);
    for (const step of script.steps) console.log(`[DEBUG] \t<${step.name()}>`);
    return this;
  }

  /**
   * Subscribes and plays the script. Await the result: it rejects with an `AssertionError` at the first step that fails.
   *
   * @param timeout How long to wait for signals, in real time even when the script runs in virtual time. It does not
   * cut a `thenAwait` or an `expectNoEvent` short.
   * @returns The real time that it took.
   */
  verify(timeout?: Duration): Promise<Duration> {
    return this.verifyFrom(this.verify, timeout);
  }

  /**
   * Subscribes now, and leaves the verdict to a later `verify()` on the result. Use it to get several verifiers
   * listening to a hot publisher before it emits. Steps such as `then` and `thenAwait` wait for that `verify()`.
   */
  verifyLater(): Verifier {
    if (this.subscribed) return this;
    const verification = new Verification(this.script);
    verification.subscribe();
    return new Verifier(this.script, verification);
  }

  /**
   * Like `verify`, but also notes what was dropped, discarded or thrown on the way, for assertions afterwards.
   * Chain them and await the end: `await verifier.verifyThenAssertThat().hasDiscardedExactly(1, 3)`.
   */
  verifyThenAssertThat(timeout?: Duration): PendingAssertions {
    const mishaps = new MishapLog();
    const outcome = this.run(this.verifyThenAssertThat, timeout, mishaps).then(
      ([took, verification]) =>
        new Assertions(
          mishaps,
          took,
          (message) => new AssertionError(this.script.titled(message), verification.report()),
        ),
    );
    return withAssertions(outcome);
  }

  /** @internal `verify`, on behalf of the public method `entry`. */
  verifyFrom(entry: EntryPoint, timeout?: Duration): Promise<Duration> {
    const outcome = this.run(entry, timeout).then(([took]) => took);
    return currentSupervisor()?.watch(outcome, entry.name) ?? outcome;
  }

  /** @internal Rejects an `await` that has forgotten `verify()`. */
  then(...thenArguments: never[]): void {
    rejectIfAwaited(thenArguments, MISSING_VERIFY);
  }

  private async run(entry: EntryPoint, timeout?: Duration, mishaps?: MishapLog): Promise<[Duration, Verification]> {
    this.script.accountFor();
    const pointAtCaller = captureCaller(entry);
    const limit = timeout === undefined ? defaults.timeout : checkDuration(timeout, entry.name);
    const start = performance.now();
    const verification = this.subscribed ?? new Verification(this.script);
    if (mishaps && !verification.over) {
      verification.cleanups.push(mishaps.listen());
      verification.subscriber.context = mishaps.hookInto(verification.subscriber.context);
    }
    if (!this.subscribed) verification.subscribe();
    try {
      await verification.verify(limit);
    } catch (failure) {
      throw failure instanceof AssertionError ? pointAtCaller(failure) : failure;
    }
    return [Duration.ofMillis(performance.now() - start), verification];
  }
}
