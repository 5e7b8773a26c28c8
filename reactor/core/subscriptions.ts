import { keepSubclassFast } from './keep-fast.ts';
import { discard } from './mishaps.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';

/** A subscription with nothing behind it. */
export const INERT: Subscription = { request() {}, cancel() {} };

/** Subscribes `downstream` and completes it at once. */
export function completeAtOnce(downstream: CoreSubscriber<never>): void {
  downstream.onSubscribe(INERT);
  downstream.onComplete();
}

/** Subscribes `downstream` and fails it at once. */
export function failAtOnce(downstream: CoreSubscriber<never>, error: Error): void {
  downstream.onSubscribe(INERT);
  downstream.onError(error);
}

/**
 * Stands for an upstream that comes later or changes, as in `concat` and `retry`.
 * It remembers unmet demand and cancellation, and hands both to each new upstream.
 */
export class Arbiter implements Subscription {
  cancelled = false;
  protected requested = 0;
  private current = INERT;

  constructor() {
    keepSubclassFast(new.target);
  }

  /** Makes `upstream` the current subscription. The previous one is left alone. */
  switchTo(upstream: Subscription): void {
    if (this.cancelled) return upstream.cancel();
    this.current = upstream;
    if (this.requested > 0) upstream.request(this.requested);
  }

  /** Records delivered values, so that the next upstream is asked only for the rest. */
  produced(count: number): void {
    this.requested = this.requested > count ? this.requested - count : 0;
  }

  request(count: number): void {
    if (this.requested === Infinity) return;
    this.requested += count;
    this.current.request(count);
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.current.cancel();
  }
}

/** Delivers one value and completion, as soon as there is both a value and a request. */
export class OneValue<T> implements Subscription {
  cancelled = false;
  requested = false;
  private waiting: T | undefined = undefined;

  constructor(private readonly downstream: CoreSubscriber<T>) {
    keepSubclassFast(new.target);
  }

  complete(value: T): void {
    if (this.cancelled) return discard(value, this.downstream.currentContext());
    if (!this.requested) return void (this.waiting = value);
    this.downstream.onNext(value);
    this.downstream.onComplete();
  }

  request(): void {
    this.requested = true;
    this.releaseWaiting();
  }

  cancel(): void {
    this.cancelled = true;
    this.releaseWaiting();
  }

  private releaseWaiting(): void {
    const value = this.waiting;
    this.waiting = undefined;
    if (value !== undefined) this.complete(value);
  }
}
