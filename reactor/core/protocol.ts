import type { Context } from './context.ts';
import type { Run } from './run.ts';

/** Anything that can be subscribed to. It sends nothing until the subscriber requests. */
export interface Publisher<T> {
  /** Starts a subscription: `onSubscribe` comes first, then values as requested, then at most one ending. */
  subscribe(subscriber: Subscriber<T>): void;
}

/** Receives a publisher's signals. */
export interface Subscriber<T> {
  /** Called once, first, with the means to request and cancel. */
  onSubscribe(subscription: Subscription): void;
  /** Called for each value, never more often than requested. */
  onNext(value: T): void;
  /** Ends the sequence with a failure. */
  onError(error: Error): void;
  /** Ends the sequence normally. */
  onComplete(): void;
  /** The context that the operators above this subscriber see. Empty when left out. */
  currentContext?(): Context;
}

/** A subscriber's line back to its publisher. */
export interface Subscription {
  /** Allows `count` more values. `Infinity` turns backpressure off. */
  request(count: number): void;
  /** Asks the publisher to stop and to release what it holds. */
  cancel(): void;
}

/** Something that can be stopped: a subscription, a timer, a worker. */
export interface Disposable {
  /** Stops it. Later calls do nothing. */
  dispose(): void;
  /** Whether it has been stopped or has finished. */
  isDisposed(): boolean;
}

/** One of the library's own subscribers: it requests only valid amounts and never throws. */
export interface CoreSubscriber<T> extends Subscriber<T> {
  currentContext(): Context;
  /** True when `tryOnNext` may be called in place of `onNext`. */
  readonly conditional?: boolean;
  /** Like `onNext`, but answers false if the value used up no demand, which saves a `request(1)`. */
  tryOnNext?(value: T): boolean;
  /** Takes every value of the run, as that many calls of `onNext` or `tryOnNext` would. */
  onRun?(run: Run<T>): void;
}

/** A subscriber whose `conditional` flag is set. */
export type ConditionalSubscriber<T> = CoreSubscriber<T> & { tryOnNext(value: T): boolean };
