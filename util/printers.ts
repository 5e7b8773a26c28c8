import { formatValue } from '../reactor/core/format.ts';
import type { Subscriber } from '../reactor/index.ts';

/** Prints a value: `Received : …`. Pass it to `subscribe`. */
export function onNext(value: unknown): void {
  console.log(`Received : ${formatValue(value)}`);
}

/** Prints an error's message: `ERROR : …`. Pass it to `subscribe`. */
export function onError(error: Error): void {
  console.log(`ERROR : ${error.message}`);
}

/** Prints `Completed`. Pass it to `subscribe`. */
export function onComplete(): void {
  console.log('Completed');
}

/** A subscriber that requests everything and prints each signal, after its `name` if it has one. */
export function printer(name?: string): Subscriber<unknown> {
  const prefix = name ? `${name} - ` : '';
  return {
    onSubscribe: (subscription) => subscription.request(Infinity),
    onNext: (value) => console.log(`${prefix}Received : ${formatValue(value)}`),
    onError: (error) => console.log(`${prefix}ERROR : ${error.message}`),
    onComplete: () => console.log(`${prefix}Completed`),
  };
}
