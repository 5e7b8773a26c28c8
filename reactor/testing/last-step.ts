import { checkDuration, checkFunction } from '../core/checks.ts';
import { checkClass, type ClassToken } from '../core/class-token.ts';
import type { Duration } from '../core/duration.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { CANCEL, wait } from './script/actions.ts';
import * as boundary from './script/boundary-steps.ts';
import type { Check, Inspect } from './script/callbacks.ts';
import type { Script } from './script/script.ts';
import type { ScriptStep } from './script/step.ts';
import { Verifier } from './verifier.ts';

/** The ways to end a script. Each `expect` method needs a `verify()` after it; each `verify` method does both. */
export class LastStep {
  /** @internal */
  constructor(
    /** @internal */
    protected readonly script: Script,
  ) {}

  /** Expects the next signal to be completion. */
  expectComplete(): Verifier {
    return this.end(boundary.completion(this.script.print));
  }

  /** Expects the next signal to be an error: of the class `type`, if one is given. */
  expectError(type?: ClassToken<Error>): Verifier {
    const { print } = this.script;
    if (type === undefined) return this.end(boundary.anyError('expectError()', print));
    return this.end(boundary.errorOfType(checkClass(type, 'expectError'), print));
  }

  /** Expects an error with exactly this message. */
  expectErrorMessage(message: string): Verifier {
    if (typeof message !== 'string') {
      throw new IllegalArgumentError(
        `expectErrorMessage needs a string, but got ${describeValue(message)}. For anything else, use expectErrorMatches.`,
      );
    }
    return this.end(boundary.errorWithMessage(message, this.script.print));
  }

  /** Expects an error that passes `predicate`. */
  expectErrorMatches(predicate: Check<Error>): Verifier {
    checkFunction(predicate, 'expectErrorMatches', 'the predicate');
    return this.end(boundary.errorMatching(predicate, this.script.print));
  }

  /** Expects an error and runs assertions on it. A failure quotes both the error and the assertion. */
  expectErrorSatisfies(assertion: Inspect<Error>): Verifier {
    return this.endSatisfying('expectErrorSatisfies', assertion);
  }

  /** Expects an error and hands it to `consumer`. A failed assertion in there keeps its own message. */
  consumeErrorWith(consumer: Inspect<Error>): Verifier {
    checkFunction(consumer, 'consumeErrorWith', 'the consumer');
    return this.end(boundary.anyError('consumeErrorWith', this.script.print, consumer));
  }

  /**
   * Expects the publisher to stay silent for `duration`, and then cancels it. In virtual time, it moves the clock.
   * It works like a `timeout` on the whole publisher, so every earlier gap must be shorter than `duration`.
   */
  expectTimeout(duration: Duration): Verifier {
    const millis = checkDuration(duration, 'expectTimeout');
    const passTime = { ...wait(millis), name: () => 'expectTimeout', marks: () => [] };
    const script = this.script.endedWith(passTime, boundary.timeout(millis, this.script.print));
    script.idleLimit = millis;
    return new Verifier(script);
  }

  /** Cancels the subscription, and ignores whatever would have come next. This is how to test an endless publisher. */
  thenCancel(): Verifier {
    return this.end(CANCEL);
  }

  /** `expectComplete`, then `verify`. */
  verifyComplete(): Promise<Duration> {
    return this.expectComplete().verifyFrom(this.verifyComplete);
  }

  /** `expectError`, then `verify`. */
  verifyError(type?: ClassToken<Error>): Promise<Duration> {
    return this.expectError(type).verifyFrom(this.verifyError);
  }

  /** `expectErrorMessage`, then `verify`. */
  verifyErrorMessage(message: string): Promise<Duration> {
    return this.expectErrorMessage(message).verifyFrom(this.verifyErrorMessage);
  }

  /** `expectErrorMatches`, then `verify`. */
  verifyErrorMatches(predicate: Check<Error>): Promise<Duration> {
    return this.expectErrorMatches(predicate).verifyFrom(this.verifyErrorMatches);
  }

  /** `expectErrorSatisfies`, then `verify`. */
  verifyErrorSatisfies(assertion: Inspect<Error>): Promise<Duration> {
    return this.endSatisfying('verifyErrorSatisfies', assertion).verifyFrom(this.verifyErrorSatisfies);
  }

  /** `expectTimeout`, then `verify`. To limit how long a verification may take, use `verify(timeout)` instead. */
  verifyTimeout(duration: Duration): Promise<Duration> {
    return this.expectTimeout(duration).verifyFrom(this.verifyTimeout);
  }

  private endSatisfying(name: string, assertion: Inspect<Error>): Verifier {
    return this.end(boundary.errorSatisfying(name, checkFunction(assertion, name, 'the assertion'), this.script.print));
  }

  private end(step: ScriptStep): Verifier {
    return new Verifier(this.script.endedWith(step));
  }
}
