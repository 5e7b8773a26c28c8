import { checkElement, checkFunction } from '../../core/checks.ts';

/** Makes one result from one value of each source. The array is reused, so it must not be kept. */
export type Combinator<R = unknown> = (values: readonly unknown[]) => R;

const RETURN_A_VALUE = 'Return a value from the combinator.';

/** A literal is several times faster than `slice`, and two is the usual length. */
export function copyOf(values: readonly unknown[]): unknown[] {
  return values.length === 2 ? [values[0], values[1]] : values.slice();
}

/** Puts the values in a tuple. */
export const toTuple: Combinator = copyOf;

/** A user's function of two values, checked now and at each call. Without one, the values are paired. */
export function pairCombinator<A, B, R>(combine: ((a: A, b: B) => R) | undefined, operator: string): (a: A, b: B) => R {
  if (combine === undefined) return (a, b) => [a, b] as R;
  checkFunction(combine, operator, 'the combinator');
  return (a, b) => checkElement(combine(a, b), operator, RETURN_A_VALUE);
}

/** A user's function of an array of values, checked now and at each call. */
export function arrayCombinator(combine: unknown, operator: string): Combinator {
  const checked = checkFunction(combine as Combinator, operator, 'the combinator');
  return (values) => checkElement(checked(copyOf(values)), operator, RETURN_A_VALUE);
}
