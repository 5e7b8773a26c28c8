import { Duration } from './duration.ts';
import { IllegalArgumentError, NullPointerError } from './errors.ts';
import { describeValue } from './format.ts';

/** Whether `count` is a whole number from `least` up, or `Infinity`. */
export function isCount(count: unknown, least: number): boolean {
  return count === Infinity || (Number.isInteger(count) && (count as number) >= least);
}

/** Returns a count, size or prefetch argument, or throws an error that names the operator and the argument. */
export function checkCount(count: number, operator: string, argument: string, least = 0): number {
  if (isCount(count, least)) return count;
  throw new IllegalArgumentError(
    `${operator}: ${argument} must be a whole number, ${least} or more, but was ${describeValue(count)}.`,
  );
}

/** Returns a duration argument in milliseconds. A negative one counts as zero, as on the JVM. */
export function checkDuration(duration: Duration, operator: string): number {
  if (duration instanceof Duration) return Math.max(0, duration.toMillis());
  const example = typeof duration === 'number' ? duration : 500;
  throw new IllegalArgumentError(
    `${operator} needs a Duration, but got ${describeValue(duration)}. Write Duration.ofMillis(${example}).`,
  );
}

/** Returns a callback argument, or throws if it is not a function. */
export function checkFunction<F>(callback: F, operator: string, argument: string): F {
  if (typeof callback === 'function') return callback;
  throw new IllegalArgumentError(
    `${operator}: ${argument} must be a function, but was ${describeValue(callback)}. Pass one, such as () => ….`,
  );
}

/** Returns a value that is about to become an element, or throws if it is `null` or `undefined`. */
export function checkElement<T>(value: T, operator: string, fix?: string): T {
  if (value === null || value === undefined) throw nullElement(value, operator, fix);
  return value;
}

/** The error for a `null` or `undefined` element. */
export function nullElement(value: unknown, operator: string, fix = 'Give a real value, or leave it out.'): Error {
  return new NullPointerError(`${operator}: ${String(value)} cannot be an element. ${fix}`);
}

/** The error for a request that breaks rule 3.9 of Reactive Streams. */
export function badRequest(count: unknown): Error {
  return new IllegalArgumentError(
    `Spec. Rule 3.9 - request(${describeValue(count)}) is not allowed. Request a whole number, 1 or more, or Infinity.`,
  );
}
