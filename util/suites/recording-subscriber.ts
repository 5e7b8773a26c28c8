import { formatValue } from '../../reactor/core/format.ts';
import type { Publisher, Subscriber, Subscription } from '../../reactor/index.ts';

/** A subscriber that writes down each signal. It enforces no rule, so a fault shows as it happened. */
export class RecordingSubscriber<T> implements Subscriber<T>, Subscription {
  /** Such as `onSubscribe`, `onNext(1)`, `onError(RangeError)` and `onComplete`. */
  readonly signals: string[] = [];
  readonly values: T[] = [];
  /** `open`, `completed`, or `failed: ` and the error's message. */
  state = 'open';
  error: Error | undefined = undefined;
  /** The most calls of `onNext` that were ever in progress, one inside another. */
  deepest = 0;
  private depth = 0;
  private subscription: Subscription | undefined = undefined;

  /**
   * @param react Runs inside each `onNext`.
   * @param demand What to request on subscription. By default, nothing.
   */
  constructor(
    private readonly react?: (subscription: Subscription, value: T) => void,
    private readonly demand: number = 0,
  ) {}

  onSubscribe(subscription: Subscription): void {
    this.subscription = subscription;
    this.signals.push('onSubscribe');
    if (this.demand > 0) subscription.request(this.demand);
  }

  onNext(value: T): void {
    this.values.push(value);
    this.signals.push(`onNext(${formatValue(value)})`);
    this.deepest = Math.max(this.deepest, ++this.depth);
    this.react?.(this, value);
    this.depth--;
  }

  onError(error: Error): void {
    this.error = error;
    this.state = `failed: ${error?.message}`;
    this.signals.push(`onError(${error?.name})`);
  }

  onComplete(): void {
    this.state = 'completed';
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

/** Subscribes a new {@link RecordingSubscriber} that requests `demand`. For tests in which subscribers come and go. */
export function tuneIn<T>(publisher: Publisher<T>, demand: number = Infinity): RecordingSubscriber<T> {
  const subscriber = new RecordingSubscriber<T>(undefined, demand);
  publisher.subscribe(subscriber);
  return subscriber;
}
