// Inputs that change with the seed, so that a constant is no answer.
import { Flux } from '../../reactor/index.ts';
import { faker } from '../faker.ts';

/** A whole number from 10 to 900. */
export function someNumber(): number {
  return faker.number.int({ min: 10, max: 900 });
}

/** `count` nouns, all different. */
export function someWords(count: number): string[] {
  return faker.helpers.uniqueArray(() => faker.word.noun(), count);
}

/** `count` first names, all different. */
export function someNames(count: number): string[] {
  return faker.helpers.uniqueArray(() => faker.person.firstName(), count);
}

/** Emits `values` at once, and then fails with `error`. An answer that waits for completion loses them. */
export function failingAfter<T>(error: Error, ...values: T[]): Flux<T> {
  return Flux.fromArray(values).concatWith(Flux.error(error));
}
