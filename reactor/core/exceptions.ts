import { CompositeError, OverflowError, ReactiveError, RetryExhaustedError } from './errors.ts';
import { formatValue } from './format.ts';

/** Turns whatever was thrown into the `Error` that `onError` needs. */
export function toError(thrown: unknown): Error {
  // Errors from another realm, such as Node's own under some test runners, fail `instanceof`.
  if (thrown instanceof Error || Object.prototype.toString.call(thrown) === '[object Error]') return thrown as Error;
  return new ReactiveError(formatValue(thrown), { cause: thrown });
}

/** The lists of the composites that operators are still holding back. Adding to them in place keeps the cost linear. */
const growing = new WeakMap<Error, Error[]>();

/** Adds a failure to those that an operator is holding back. */
export function addError(earlier: Error | undefined, error: Error): Error {
  // A composite that arrives as a failure has been signalled, so others may hold it and it must not change.
  growing.delete(error);
  if (earlier === undefined || earlier === error) return error;
  if (growing.get(earlier)?.push(error)) return earlier;
  const errors = [...Exceptions.unwrapMultiple(earlier), error];
  const composite = new CompositeError(errors);
  growing.set(composite, errors);
  return composite;
}

/** Recognises and unpacks the errors that the library raises. */
export const Exceptions = {
  /** Whether a source outran its subscriber's demand. */
  isOverflow: (error: unknown): error is OverflowError => error instanceof OverflowError,
  /** Whether a `Retry` gave up. */
  isRetryExhausted: (error: unknown): error is RetryExhaustedError => error instanceof RetryExhaustedError,
  /** Whether the error stands for several. */
  isMultiple: (error: unknown): error is CompositeError => error instanceof CompositeError,
  /** The errors inside a composite, or else a list of just this one. */
  unwrapMultiple(error: Error | undefined): Error[] {
    if (error === undefined) return [];
    return error instanceof CompositeError ? [...error.errors] : [error];
  },
  /** An `Error` as it is; anything else wrapped in one, as its `cause`. */
  propagate: (thrown: unknown): Error => toError(thrown),
};
