import { currentThread, runAs, type Thread } from '../core/current-thread.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { toError } from '../core/exceptions.ts';
import { describeValue } from '../core/format.ts';
import { dropError, operatorError } from '../core/mishaps.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import { isPromiseLike, type Source } from '../core/source.ts';
import { failAtOnce, OneValue } from '../core/subscriptions.ts';

/** A value that may be missing. */
export type Maybe<T> = T | null | undefined;

/** Signals the outcome of a promise: its value, completion if that is `null` or `undefined`, or its rejection. */
export class PromiseSubscription<T> extends OneValue<T> {
  private settled = false;

  constructor(
    protected readonly subscriber: CoreSubscriber<T>,
    private readonly abort?: AbortController,
  ) {
    super(subscriber);
  }

  /** Waits for `promise`, and signals its outcome on the current thread. */
  follow(promise: PromiseLike<Maybe<T>>, release?: () => void): void {
    const thread = currentThread();
    Promise.resolve(promise).then(
      (value) => this.settle(thread, release, () => this.succeed(value)),
      (reason: unknown) => this.settle(thread, release, () => this.fail(reason)),
    );
  }

  succeed(value: Maybe<T>): void {
    if (value !== null && value !== undefined) this.complete(value);
    else if (!this.cancelled) this.subscriber.onComplete();
  }

  fail(reason: unknown): void {
    if (!this.cancelled) return this.subscriber.onError(toError(reason));
    // Work that stops because it was aborted has not failed.
    const aborted = this.abort?.signal.aborted && (reason as Error | undefined)?.name === 'AbortError';
    if (!aborted) dropError(reason);
  }

  override cancel(): void {
    super.cancel();
    if (!this.settled) this.abort?.abort();
  }

  private settle(thread: Thread, release: (() => void) | undefined, signal: () => void): void {
    this.settled = true;
    try {
      runAs(thread, signal);
    } finally {
      release?.();
    }
  }
}

/** Follows a promise that exists already, or starts one for each subscription and aborts it on cancel. */
export function fromPromise<T>(
  future: PromiseLike<Maybe<T>> | ((signal: AbortSignal) => PromiseLike<Maybe<T>>),
  suppressCancel: boolean,
  operator: string,
): Source<T> {
  if (typeof future !== 'function') {
    const promise = Promise.resolve(checkPromise(future, operator));
    // The rejection is for whoever subscribes, however much later: Node must not take it for unhandled.
    promise.catch(() => {});
    return fromPromise(() => promise, true, operator);
  }
  return {
    subscribe(downstream) {
      const abort = new AbortController();
      let promise: PromiseLike<Maybe<T>>;
      try {
        promise = checkPromise(future(abort.signal), operator);
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      const subscription = new PromiseSubscription(downstream, suppressCancel ? undefined : abort);
      subscription.follow(promise);
      downstream.onSubscribe(subscription);
    },
  };
}

function checkPromise<P>(promise: P, operator: string): P {
  if (isPromiseLike(promise)) return promise;
  throw new IllegalArgumentError(
    `${operator} needs a promise, but got ${describeValue(promise)}. ` +
      'Use fromCallable for a plain value, and defer for a Mono.',
  );
}
