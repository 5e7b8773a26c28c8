import { IllegalStateError } from './errors.ts';

/**
 * JavaScript takes anything with a `then` method for a promise, and calls it with two functions.
 * Reactor's `then` never takes two, so this recognises that call, rejects it with `advice`, and returns true.
 */
export function rejectIfAwaited(thenArguments: readonly unknown[], advice: string): boolean {
  const [resolve, reject] = thenArguments;
  if (typeof resolve !== 'function' || typeof reject !== 'function') return false;
  reject(new IllegalStateError(advice));
  return true;
}
