// The upstream end of the bare protocol. It enforces no rule and only takes notes, so a fault shows as it happened.
import type { Publisher, Subscriber, Subscription } from '../../reactor/index.ts';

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
