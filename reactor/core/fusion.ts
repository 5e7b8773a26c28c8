import type { Subscription } from './protocol.ts';
import type { Run } from './run.ts';

/** The ways in which two stages can share one queue instead of exchanging `request` and `onNext`. */
export const Fuseable = {
  /** No fusion. */
  NONE: 0,
  /** Every value is there already: the consumer polls, never requests, and an empty poll means completion. */
  SYNC: 1,
  /** Values arrive over time: the consumer requests as usual, and `onNext` only says that there is one to poll. */
  ASYNC: 2,
  /** Whichever of the two the producer offers. */
  ANY: 3,
  /** Added by a consumer that polls on another worker, where callbacks upstream must not run. */
  THREAD_BARRIER: 4,
} as const;

/** A subscription that can be polled, once `requestFusion` has agreed to it during `onSubscribe`. */
export interface QueueSubscription<T> extends Subscription {
  /** The mode that it could agree to. */
  readonly offeredFusion: number;
  /** Returns the agreed mode: `NONE`, `SYNC` or `ASYNC`. */
  requestFusion(wanted: number): number;
  /** The next value, or `undefined` if there is none. Throws the failure of a fused callback. */
  poll(): T | undefined;
  /** Some of the next values at once, from a source that has them in a row. Taking one is as good as polling it. */
  nextRun?(): Run<T>;
  isEmpty(): boolean;
  /** Lets go of the values that remain. */
  clear(): void;
}

/** The mode that `subscription` could agree to. */
export function offeredFusion(subscription: Subscription): number {
  return (subscription as Partial<QueueSubscription<unknown>>).offeredFusion ?? Fuseable.NONE;
}

/** Asks any subscription for fusion, and returns the agreed mode. */
export function negotiateFusion(subscription: Subscription, wanted: number): number {
  if (offeredFusion(subscription) === Fuseable.NONE) return Fuseable.NONE;
  return (subscription as QueueSubscription<unknown>).requestFusion(wanted);
}

/** What an ASYNC producer passes to `onNext` to say "poll me". */
export const POLL_ME = undefined as never;
