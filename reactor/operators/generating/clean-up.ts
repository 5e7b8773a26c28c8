import { checkFunction } from '../../core/checks.ts';
import { dropError } from '../../core/mishaps.ts';

/** Something to run, or to dispose, when a subscription is over. */
export type Teardown = (() => void) | { dispose(): void };

/** Returns a teardown argument as a function, or throws an error that names `method`. */
export function checkTeardown(teardown: Teardown, method: string): () => void {
  if (typeof teardown === 'object' && typeof teardown?.dispose === 'function') return () => teardown.dispose();
  return checkFunction(teardown as () => void, method, 'the callback');
}

/** Runs a callback whose failure has no subscriber to go to. */
export function runQuietly(callback: (() => void) | undefined): void {
  try {
    callback?.();
  } catch (thrown) {
    dropError(thrown);
  }
}
