import type { ContextView } from './context.ts';

/** What `generate` and `handle` hand to their callback. It takes one value at most for each call, and only during it. */
export interface SynchronousSink<T> {
  /** Emits a value. A second one in the same call fails the sequence. */
  next(value: T): void;
  /** Ends the sequence normally. */
  complete(): void;
  /** Ends the sequence with a failure. */
  error(error: Error): void;
  /** The subscriber's context. */
  contextView(): ContextView;
}
