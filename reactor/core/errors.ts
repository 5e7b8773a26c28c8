/** An argument was out of range or of the wrong kind. */
export class IllegalArgumentError extends Error {
  override name = 'IllegalArgumentError';
}

/** The call is not allowed at this point, such as a second subscription to a unicast source. */
export class IllegalStateError extends Error {
  override name = 'IllegalStateError';
}

/** A value had to be sent, but there was neither demand nor room to keep it. */
export class OverflowError extends IllegalStateError {
  override name = 'OverflowError';
}

/** A `Retry` ran out of attempts. The last failure is the `cause`. */
export class RetryExhaustedError extends IllegalStateError {
  override name = 'RetryExhaustedError';
}

/** `null` or `undefined` turned up where a value was needed. */
export class NullPointerError extends Error {
  override name = 'NullPointerError';
}

/** A value was required, and there was none. */
export class NoSuchElementError extends Error {
  override name = 'NoSuchElementError';
}

/** There were more values than allowed, or too few to reach an index. */
export class IndexOutOfBoundsError extends Error {
  override name = 'IndexOutOfBoundsError';
}

/** No signal came in time. */
export class TimeoutError extends Error {
  override name = 'TimeoutError';
}

/** A value was not of the class given to `cast`. */
export class ClassCastError extends Error {
  override name = 'ClassCastError';
}

/** The work was cancelled before it had an outcome. */
export class CancellationError extends IllegalStateError {
  override name = 'CancellationError';
}

/** A scheduler refused a task: it is full or has been disposed. */
export class RejectedExecutionError extends Error {
  override name = 'RejectedExecutionError';
}

/** Carries something thrown that was not an `Error`, as its `cause`. */
export class ReactiveError extends Error {
  override name = 'ReactiveError';
}

const MOST_ERRORS_SHOWN = 10;

/** Several failures that ended one sequence together. Its `stack` shows them, as Java shows suppressed exceptions. */
export class CompositeError extends Error {
  override name = 'CompositeError';

  /** @param errors The failures, in the order in which they happened. */
  constructor(readonly errors: readonly Error[]) {
    super('Multiple exceptions');
    const own = this.stack;
    let replaced: string | undefined;
    // Written when it is read, since formatting stacks is slow and an operator may still be adding errors.
    Object.defineProperty(this, 'stack', {
      configurable: true,
      get: () => replaced ?? [own, ...suppressedLines(errors)].join('\n'),
      set: (stack: string) => (replaced = stack),
    });
  }
}

function suppressedLines(errors: readonly Error[]): string[] {
  const lines = errors.slice(0, MOST_ERRORS_SHOWN).flatMap((error) => {
    const frames = error.stack?.split('\n').filter((line) => /^\s+at /.test(line)) ?? [];
    return [`\tSuppressed: ${String(error)}`, ...frames.map((frame) => `\t${frame}`)];
  });
  const unshown = errors.length - MOST_ERRORS_SHOWN;
  return unshown > 0 ? [...lines, `\tSuppressed: ${unshown} more, in the errors property`] : lines;
}
