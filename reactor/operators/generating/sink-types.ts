import type { ContextView } from '../../core/context.ts';

/** What `Flux.create` and `Flux.push` hand to their callback. It can be kept and called at any later time. */
export interface FluxSink<T> {
  /** Emits a value. Without demand, the overflow strategy decides what becomes of it. */
  next(value: T): FluxSink<T>;
  /** Ends the sequence, after any values that are waiting. */
  complete(): void;
  /** Fails the sequence, after any values that are waiting. */
  error(error: Error): void;
  /** The subscriber's context. */
  contextView(): ContextView;
  /** How many values have been requested and not yet sent. */
  requestedFromDownstream(): number;
  /** Whether the subscriber has cancelled. */
  isCancelled(): boolean;
  /** Reports the demand so far, and then each request. Under `push` it reports `Infinity`, once. */
  onRequest(callback: (count: number) => void): FluxSink<T>;
  /** Runs on cancel, before the `onDispose` callback. There is room for one: a second runs at once. */
  onCancel(callback: (() => void) | { dispose(): void }): FluxSink<T>;
  /** Runs after completion, an error or a cancel. There is room for one: a second runs at once. */
  onDispose(callback: (() => void) | { dispose(): void }): FluxSink<T>;
}

/** Holds the overflow strategies of `Flux.create` and `Flux.push`. */
export const FluxSink = {
  /** What becomes of a value that nobody has requested. */
  OverflowStrategy: {
    /** It is sent anyway, which may overrun a queue further down. */
    IGNORE: 'IGNORE',
    /** The sequence fails with an `OverflowError`. */
    ERROR: 'ERROR',
    /** It is discarded. */
    DROP: 'DROP',
    /** It waits, in place of the one that was waiting. */
    LATEST: 'LATEST',
    /** It waits in a queue that has no limit. */
    BUFFER: 'BUFFER',
  },
} as const;

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to nest a type name, as Java does
export declare namespace FluxSink {
  /** One of the values of `FluxSink.OverflowStrategy`. */
  type OverflowStrategy = keyof typeof FluxSink.OverflowStrategy;
}

/** What `Mono.create` hands to its callback. Only the first outcome counts. */
export interface MonoSink<T> {
  /** Emits `value` and completes. With no value, just completes. */
  success(value?: T | null): void;
  /** Fails the Mono. */
  error(error: Error): void;
  /** The subscriber's context. */
  contextView(): ContextView;
  /** Reports each request. One made before this call is reported as `Infinity`. */
  onRequest(callback: (count: number) => void): MonoSink<T>;
  /** Runs on cancel, before the `onDispose` callback. There is room for one: a second runs at once. */
  onCancel(callback: (() => void) | { dispose(): void }): MonoSink<T>;
  /** Runs after the outcome or a cancel. There is room for one: a second runs at once. */
  onDispose(callback: (() => void) | { dispose(): void }): MonoSink<T>;
}
