import { checkElement, checkFunction } from '../../core/checks.ts';
import { IllegalArgumentError } from '../../core/errors.ts';

/** Checks the arguments of `reduce(initial, accumulator)` or `scan`, which an array takes the other way round. */
export function checkSeed<A>(initial: A, accumulator: unknown, operator: string): A {
  if (typeof initial === 'function' && typeof accumulator !== 'function') {
    throw new IllegalArgumentError(
      `${operator}: the initial value comes first. Write ${operator}(initial, accumulator).`,
    );
  }
  checkFunction(accumulator, operator, 'the accumulator');
  return checkElement(initial, operator, 'Give a real initial value, or leave it out.');
}
