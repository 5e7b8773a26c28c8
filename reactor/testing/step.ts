import { checkCount, checkDuration, checkFunction } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import type { Subscription } from '../core/protocol.ts';
import { rejectIfAwaited } from '../core/then-guard.ts';
import { ContextExpectations, NO_ACCESSIBLE_CONTEXT } from './context-expectations.ts';
import { LastStep } from './last-step.ts';
import * as actions from './script/actions.ts';
import { noSubscription } from './script/boundary-steps.ts';
import { andThen, type Check, type Inspect } from './script/callbacks.ts';
import { MISSING_VERIFY } from './script/script.ts';
import { Mismatch, type ScriptStep } from './script/step.ts';
import * as values from './script/value-steps.ts';

/**
 * A script under construction. Its callbacks may be async: each is awaited before the next signal is looked at.
 *
 * @typeParam T The publisher's values.
 * @typeParam Recorded The collection that `recordWith` fills.
 */
export class Step<T, Recorded = T[]> extends LastStep {
  /** Names the step before this one, so that a failure there says what it was about. */
  as(description: string): Step<T, Recorded> {
    this.script.describeLast(String(description));
    return this;
  }

  /** Expects these values next, in this order. They are compared by class and contents, not by identity. */
  expectNext(...expected: T[]): Step<T, Recorded> {
    for (const value of expected) this.add(values.nextValue(value, this.script.print));
    return this;
  }

  /** Expects the values of an array or another finite iterable next, in order. */
  expectNextSequence(expected: Iterable<T>): Step<T, Recorded> {
    if (typeof expected?.[Symbol.iterator] !== 'function') {
      throw new IllegalArgumentError(
        `expectNextSequence needs an array or other iterable, but got ${describeValue(expected)}. Try expectNext.`,
      );
    }
    const sequence = [...expected];
    return sequence.length === 0 ? this : this.add(values.nextSequence(sequence, this.script.print));
  }

  /** Expects `count` more values, whatever they are. A count of 0 checks nothing. */
  expectNextCount(count: number): Step<T, Recorded> {
    checkCount(count, 'expectNextCount', 'the count');
    return count === 0 ? this : this.add(values.nextCount(count, this.script.print));
  }

  /** Expects a value that passes `predicate`. */
  expectNextMatches(predicate: Check<T>): Step<T, Recorded> {
    checkFunction(predicate, 'expectNextMatches', 'the predicate');
    return this.add(values.nextMatching(predicate, this.script.print));
  }

  /** Expects a value and runs assertions on it. They fail by throwing; what they return is ignored. */
  assertNext(assertion: Inspect<T>): Step<T, Recorded> {
    checkFunction(assertion, 'assertNext', 'the assertion');
    return this.add(values.nextInspected('assertNext', this.script.print, assertion));
  }

  /** Expects a value and hands it to `consumer`. It is `assertNext` by another name. */
  consumeNextWith(consumer: Inspect<T>): Step<T, Recorded> {
    checkFunction(consumer, 'consumeNextWith', 'the consumer');
    return this.add(values.nextInspected('consumeNextWith', this.script.print, consumer));
  }

  /** Takes values, perhaps none, for as long as they pass `predicate`. The first that does not goes to the next step. */
  thenConsumeWhile(predicate: Check<T>, consumer?: Inspect<T>): Step<T, Recorded> {
    checkFunction(predicate, 'thenConsumeWhile', 'the predicate');
    if (consumer !== undefined) checkFunction(consumer, 'thenConsumeWhile', 'the consumer');
    return this.add(values.consumeWhile(predicate, consumer));
  }

  /** Requests `count` more values. */
  thenRequest(count: number): Step<T, Recorded> {
    return this.add(actions.request(checkCount(count, 'thenRequest', 'the count', 1)));
  }

  /**
   * Runs `task`, for instance to make a TestPublisher emit. It never runs inside a signal, so a synchronous publisher
   * sends all that was requested first.
   */
  then(task: () => unknown): Step<T, Recorded>;
  then(...thenArguments: (() => unknown)[]): Step<T, Recorded> {
    if (rejectIfAwaited(thenArguments, MISSING_VERIFY)) return this;
    const task = checkFunction(thenArguments[0], 'then', 'the task');
    return this.add({ kind: 'task', name: () => 'then', run: () => task() });
  }

  /** Lets `duration` pass: at once in virtual time, and otherwise for real. Later steps judge what arrives meanwhile. */
  thenAwait(duration: Duration = Duration.ZERO): Step<T, Recorded> {
    return this.add(actions.wait(checkDuration(duration, 'thenAwait')));
  }

  /**
   * Lets `duration` pass, and fails if a signal comes before it is over or the sequence has already ended. A signal at
   * its very end is fine. The subscription counts as a signal, so put `expectSubscription()` first.
   */
  expectNoEvent(duration: Duration): Step<T, Recorded> {
    const { script } = this;
    const millis = checkDuration(duration, 'expectNoEvent');
    if (!script.subscriptionImplied || script.steps.length > 1) return this.add(actions.silence(millis));
    script.steps = [noSubscription(millis, script.print)];
    return this;
  }

  /** Hands the subscription to `consumer`. */
  consumeSubscriptionWith(consumer: Inspect<Subscription>): Step<T, Recorded> {
    checkFunction(consumer, 'consumeSubscriptionWith', 'the consumer');
    const name = (): string => 'consumeSubscriptionWith';
    return this.add({ kind: 'control', name, run: (scene) => consumer(scene.subscription) });
  }

  /** From here on, also adds each value to the array that `supplier` gives. Other steps must still take the values. */
  recordWith(supplier: () => T[]): Step<T, T[]>;
  /** From here on, also adds each value to the `Set` that `supplier` gives. */
  recordWith(supplier: () => Set<T>): Step<T, Set<T>>;
  recordWith(supplier: () => unknown): unknown {
    return this.add(actions.startRecording(checkFunction(supplier, 'recordWith', 'the supplier')));
  }

  /** Hands the values recorded since `recordWith` to `consumer`, for assertions. */
  consumeRecordedWith(consumer: Inspect<Recorded>): Step<T, Recorded> {
    checkFunction(consumer, 'consumeRecordedWith', 'the consumer');
    return this.add(actions.inspectRecording('consumeRecordedWith', consumer));
  }

  /** Expects the values recorded since `recordWith` to pass `predicate` as a whole. */
  expectRecordedMatches(predicate: Check<Recorded>): Step<T, Recorded> {
    checkFunction(predicate, 'expectRecordedMatches', 'the predicate');
    const inspect = (recorded: Recorded): unknown =>
      andThen(predicate(recorded), (matches) => {
        if (matches) return;
        throw new Mismatch(`expected collection predicate match; actual: ${this.script.print.value(recorded)}`);
      });
    return this.add(actions.inspectRecording('expectRecordedMatches', inspect));
  }

  /** Starts expectations about the context that the operator nearest to the source sees. End them with `then()`. */
  expectAccessibleContext(): ContextExpectations<Step<T, Recorded>> {
    return new ContextExpectations((step) => this.add(step));
  }

  /** Expects there to be no operator that could see a context, as with a bare source. */
  expectNoAccessibleContext(): Step<T, Recorded> {
    return this.add(NO_ACCESSIBLE_CONTEXT);
  }

  private add(step: ScriptStep): Step<T, Recorded> {
    this.script.steps.push(step);
    return this;
  }
}
