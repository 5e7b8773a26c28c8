import { isPromiseLike } from '../../core/source.ts';

/** A test's predicate. It may be async. */
export type Check<T> = (value: T) => boolean | PromiseLike<boolean>;

/** A test's callback, which fails the verification by throwing. If it returns a promise, that is awaited. */
export type Inspect<T> = (value: T) => unknown;

/** Carries on with a callback's result: at once if it is there, so that a synchronous source is judged as it emits. */
export function andThen<T, R>(result: T | PromiseLike<T>, next: (result: T) => R): R | Promise<R> {
  return isPromiseLike(result) ? Promise.resolve(result as PromiseLike<T>).then(next) : next(result as T);
}

/** Whether an assertion library threw this, as opposed to code that is broken. */
export function isAssertionFailure(thrown: unknown): thrown is Error {
  return thrown instanceof Object && (/Assertion/.test(String((thrown as Error).name)) || 'matcherResult' in thrown);
}
