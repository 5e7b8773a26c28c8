// The two ends of the bare protocol. They enforce no rule and only take notes, so a fault shows as it happened.
import { formatValue } from '../../reactor/core/format.ts';
import type { Publisher, Subscriber, Subscription } from '../../reactor/index.ts';

/** A subscriber that requests nothing by itself, and writes down each signal. */
export class RecordingSubscriber<T> implements Subscriber<T>, Subscription {
  /** Such as `onSubscribe`, `onNext(1)`, `onError(RangeError)` and `onComplete`. */
  readonly signals: string[] = [];
  error: Error | undefined = undefined;
  /** The most calls of `onNext` that were ever in progress, one inside another. */
  deepest = 0;
  private depth = 0;
  private subscription: Subscription | undefined = undefined;

  /** `react` runs inside each `onNext`. */
  constructor(private readonly react?: (subscription: Subscription, value: T) => void) {}

  onSubscribe(subscription: Subscription): void {
    this.subscription = subscription;
    this.signals.push('onSubscribe');
  }

  onNext(value: T): void {
    this.signals.push(`onNext(${formatValue(value)})`);
    this.deepest = Math.max(this.deepest, ++this.depth);
    this.react?.(this, value);
    this.depth--;
  }

  onError(error: Error): void {
    this.error = error;
    this.signals.push(`onError(${error?.name})`);
  }

  onComplete(): void {
    this.signals.push('onComplete');
  }

  request(count: number): void {
    this.subscribed().request(count);
  }

  cancel(): void {
    this.subscribed().cancel();
  }

  private subscribed(): Subscription {
    if (!this.subscription) throw new Error('Rule 1.9: the subscriber was never given a subscription by onSubscribe.');
    return this.subscription;
  }
}

/** A subscription that only counts what it is told. */
export class RecordingSubscription implements Subscription {
  /** The sum of all requests. */
  requested = 0;
  cancelled = false;
  /** Each call, such as `request(2)` or `cancel()`. */
  readonly calls: string[] = [];

  request(count: number): void {
    this.requested += count;
    this.calls.push(`request(${count})`);
  }

  cancel(): void {
    this.cancelled = true;
    this.calls.push('cancel()');
  }
}

/** A publisher that sends only `onSubscribe`. You send the rest, to its latest `subscriber`. */
export class PuppetPublisher<T> implements Publisher<T> {
  /** The latest subscriber's subscription. */
  subscription = new RecordingSubscription();
  private latest: Subscriber<T> | undefined = undefined;

  get subscriber(): Subscriber<T> {
    if (!this.latest) throw new Error('Nothing has subscribed to the source.');
    return this.latest;
  }

  subscribe(subscriber: Subscriber<T>): void {
    this.latest = subscriber;
    this.subscription = new RecordingSubscription();
    subscriber.onSubscribe(this.subscription);
  }
}
