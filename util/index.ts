/**
 * What the lessons lean on: made-up data, waiting, printing and pretend services.
 *
 * @module fluxlings/util
 */
export { faker } from './faker.ts';
export type { Mistake, Mistakes } from './mistakes.ts';
export { onComplete, onError, onNext, printer } from './printers.ts';
export { blockingSleep, now, sleep } from './sleep.ts';
export { todo } from './todo.ts';
