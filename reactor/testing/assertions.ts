import { checkDuration } from '../core/checks.ts';
import type { ClassToken } from '../core/class-token.ts';
import type { Duration } from '../core/duration.ts';
import { ErrorChecks, ListChecks, type Complaint } from './mishap-checks.ts';
import type { MishapLog, OperatorError } from './run/mishap-log.ts';
import type { Check, Inspect } from './script/callbacks.ts';
import { currentSupervisor } from './supervision.ts';

/** What can be asserted once a verification has passed. Each method throws an `AssertionError` if it is not so. */
export class Assertions {
  private readonly discarded: ListChecks<unknown>;
  private readonly dropped: ListChecks<unknown>;
  private readonly droppedErrors: ErrorChecks<Error>;
  private readonly operatorErrors: ErrorChecks<OperatorError>;

  /** @internal */
  constructor(
    log: MishapLog,
    private readonly duration: Duration,
    private readonly failure: (message: string) => Error,
  ) {
    this.discarded = new ListChecks(log.discarded, 'discarded element');
    this.dropped = new ListChecks(log.dropped, 'dropped element');
    this.droppedErrors = new ErrorChecks(log.droppedErrors, 'dropped error', '1 dropped errors', (error) => error);
    this.operatorErrors = new ErrorChecks(
      log.operatorErrors,
      'operator error',
      'one operator error',
      ([error]) => error,
    );
  }

  /** An operator discarded at least one value, as `filter` does with those that it rejects. */
  hasDiscardedElements(): this {
    return this.check(this.discarded.some());
  }

  /** No value was discarded. */
  hasNotDiscardedElements(): this {
    return this.check(this.discarded.none());
  }

  /** These values were discarded, and perhaps others. */
  hasDiscarded(...values: unknown[]): this {
    return this.check(this.discarded.including(values));
  }

  /** These values were discarded, in any order, and no others. */
  hasDiscardedExactly(...values: unknown[]): this {
    return this.check(this.discarded.exactly(values));
  }

  /** Some values were discarded, and the list of them passes `predicate`. */
  hasDiscardedElementsMatching(predicate: Check<unknown[]>): this {
    return this.check(this.discarded.matching(predicate));
  }

  /** Some values were discarded, and `assertion` does not throw on the list of them. */
  hasDiscardedElementsSatisfying(assertion: Inspect<unknown[]>): this {
    return this.check(this.discarded.satisfying(assertion));
  }

  /** At least one value was dropped, because it came after its sequence had ended. */
  hasDroppedElements(): this {
    return this.check(this.dropped.some());
  }

  /** No value was dropped. */
  hasNotDroppedElements(): this {
    return this.check(this.dropped.none());
  }

  /** These values were dropped, and perhaps others. */
  hasDropped(...values: unknown[]): this {
    return this.check(this.dropped.including(values));
  }

  /** These values were dropped, in any order, and no others. */
  hasDroppedExactly(...values: unknown[]): this {
    return this.check(this.dropped.exactly(values));
  }

  /** No error was dropped. */
  hasNotDroppedErrors(): this {
    return this.check(this.droppedErrors.none());
  }

  /** Errors were dropped, because nobody was left to receive them: exactly `count`, or else at least one. */
  hasDroppedErrors(count?: number): this {
    return this.check(this.droppedErrors.count(count));
  }

  /** Exactly one error was dropped, and it is of this class. */
  hasDroppedErrorOfType(type: ClassToken<Error>): this {
    return this.check(this.droppedErrors.ofType(type));
  }

  /** Exactly one error was dropped, and it passes `predicate`. */
  hasDroppedErrorMatching(predicate: Check<Error>): this {
    return this.check(this.droppedErrors.onlyMatching(predicate));
  }

  /** Exactly one error was dropped, and it has this message. */
  hasDroppedErrorWithMessage(message: string): this {
    return this.check(this.droppedErrors.withMessage(message));
  }

  /** Exactly one error was dropped, and its message contains `part`. */
  hasDroppedErrorWithMessageContaining(part: string): this {
    return this.check(this.droppedErrors.withMessageContaining(part));
  }

  /** Some errors were dropped, and the list of them passes `predicate`. */
  hasDroppedErrorsMatching(predicate: Check<Error[]>): this {
    return this.check(this.droppedErrors.matching(predicate));
  }

  /** Some errors were dropped, and `assertion` does not throw on the list of them. */
  hasDroppedErrorsSatisfying(assertion: Inspect<Error[]>): this {
    return this.check(this.droppedErrors.satisfying(assertion));
  }

  /** Errors arose in operators, as when a mapper throws: exactly `count`, or else at least one. */
  hasOperatorErrors(count?: number): this {
    return this.check(this.operatorErrors.count(count));
  }

  /** Exactly one error arose in an operator, and it is of this class. */
  hasOperatorErrorOfType(type: ClassToken<Error>): this {
    return this.check(this.operatorErrors.ofType(type));
  }

  /** Exactly one error arose in an operator, and it passes `predicate`. */
  hasOperatorErrorMatching(predicate: Check<Error>): this {
    return this.check(this.operatorErrors.onlyMatching(predicate));
  }

  /** Exactly one error arose in an operator, and it has this message. */
  hasOperatorErrorWithMessage(message: string): this {
    return this.check(this.operatorErrors.withMessage(message));
  }

  /** Exactly one error arose in an operator, and its message contains `part`. */
  hasOperatorErrorWithMessageContaining(part: string): this {
    return this.check(this.operatorErrors.withMessageContaining(part));
  }

  /** Errors arose in operators, and the list of `[error, value]` pairs passes `predicate`. */
  hasOperatorErrorsMatching(predicate: Check<OperatorError[]>): this {
    return this.check(this.operatorErrors.matching(predicate));
  }

  /** Errors arose in operators, and `assertion` does not throw on the list of `[error, value]` pairs. */
  hasOperatorErrorsSatisfying(assertion: Inspect<OperatorError[]>): this {
    return this.check(this.operatorErrors.satisfying(assertion));
  }

  /** The verification took no longer than `limit`. This is real time, even after `withVirtualTime`. */
  tookLessThan(limit: Duration): this {
    const millis = checkDuration(limit, 'tookLessThan');
    return this.check(this.duration.toMillis() <= millis ? undefined : this.mistimed('less', millis, 'longer'));
  }

  /** The verification took at least `limit`. This is real time, even after `withVirtualTime`. */
  tookMoreThan(limit: Duration): this {
    const millis = checkDuration(limit, 'tookMoreThan');
    return this.check(this.duration.toMillis() >= millis ? undefined : this.mistimed('more', millis, 'less'));
  }

  // The course recognises a mistake by its message, which must then be the same on every run.
  private mistimed(wanted: string, millis: number, roughly: string): string {
    const took = currentSupervisor() ? roughly : `${Math.floor(this.duration.toMillis())}ms`;
    return `Expected scenario to be verified in ${wanted} than ${millis}ms, took ${took}.`;
  }

  private check(complaint: Complaint): this {
    if (complaint !== undefined) throw this.failure(complaint);
    return this;
  }
}
