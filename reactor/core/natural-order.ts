import { ClassCastError } from './errors.ts';
import { describeValue } from './format.ts';

/**
 * Compares two numbers, strings, dates, bigints or booleans. As in Java, strings go by code unit and `NaN` comes last.
 * Anything else, or two values of different kinds, throws an error that names `operator`.
 */
export function naturalOrder(operator: string): (a: unknown, b: unknown) => number {
  return (a, b) => {
    if (a instanceof Date && b instanceof Date) return compare(a.getTime(), b.getTime());
    if (typeof a === typeof b && ORDERED_TYPES.has(typeof a)) return compare(a as number, b as number);
    throw new ClassCastError(
      `${operator}: ${describeValue(a)} and ${describeValue(b)} have no natural order. ` +
        'Pass a comparator, such as (a, b) => a.price - b.price.',
    );
  };
}

const ORDERED_TYPES = new Set(['number', 'string', 'bigint', 'boolean']);

function compare(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}
