import { checkFunction } from './core/checks.ts';
import { hooks, type OperatorErrorHook } from './core/hooks.ts';
import { traceAssembly } from './operators/observing/traceback.ts';

function chain<T>(earlier: ((item: T) => void) | undefined, later: (item: T) => void): (item: T) => void {
  return earlier ? (item) => (earlier(item), later(item)) : later;
}

/** Callbacks that apply to every pipeline in the program. */
export const Hooks = {
  /** Adds a callback for values that arrive after their sequence has ended. */
  onNextDropped(hook: (value: unknown) => void): void {
    hooks.nextDropped = chain(hooks.nextDropped, checkFunction(hook, 'onNextDropped', 'the hook'));
  },

  /** Adds a callback for errors that nobody is left to receive. Without one, they are logged. */
  onErrorDropped(hook: (error: Error) => void): void {
    hooks.errorDropped = chain(hooks.errorDropped, checkFunction(hook, 'onErrorDropped', 'the hook'));
  },

  /** Adds a function that may replace what an operator's callback threw. Under a key, it replaces its namesake. */
  onOperatorError(...args: [hook: OperatorErrorHook] | [key: string, hook: OperatorErrorHook]): void {
    const hook = args.length === 1 ? args[0] : args[1];
    hooks.operatorError.set(args[0], checkFunction(hook, 'onOperatorError', 'the hook'));
  },

  /**
   * Makes each operator assembled from now on remember its line, and add it to the `stack` of errors that pass.
   * That costs a stack trace for every operator: `checkpoint` is the cheap way to mark a few places.
   */
  onOperatorDebug(): void {
    hooks.assembly = traceAssembly;
  },

  /** Stops recording lines. Operators that are already assembled keep theirs. */
  resetOnOperatorDebug(): void {
    hooks.assembly = undefined;
  },

  /** Removes the `onNextDropped` callbacks. */
  resetOnNextDropped(): void {
    hooks.nextDropped = undefined;
  },

  /** Removes the `onErrorDropped` callbacks. */
  resetOnErrorDropped(): void {
    hooks.errorDropped = undefined;
  },

  /** Removes the `onOperatorError` function under `key`, or all of them. */
  resetOnOperatorError(key?: string): void {
    if (key === undefined) hooks.operatorError.clear();
    else hooks.operatorError.delete(key);
  },
};
