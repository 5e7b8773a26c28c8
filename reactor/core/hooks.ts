import type { Source } from './source.ts';

/** Replaces the error that an operator is about to signal. `value` is the element that caused it, if any. */
export type OperatorErrorHook = (error: Error, value: unknown) => Error;

/** The hooks in force. `Hooks` is the public way to set them. */
export const hooks: {
  nextDropped?: (value: unknown) => void;
  errorDropped?: (error: Error) => void;
  readonly operatorError: Map<unknown, OperatorErrorHook>;
  /** Sees each source as a facade wraps it, and may replace it. */
  assembly?: <T>(source: Source<T>) => Source<T>;
} = { nextDropped: undefined, errorDropped: undefined, operatorError: new Map(), assembly: undefined };
