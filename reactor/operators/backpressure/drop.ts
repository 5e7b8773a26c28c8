import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';

/** Requests everything, and lets go of each value that arrives while there is no demand. */
export class OnBackpressureDrop<T> extends Relay<T> {
  private requested = 0;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly onDropped: ((value: T) => void) | undefined,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  protected override next(value: T): void {
    if (this.requested > 0) {
      this.requested--;
      return this.downstream.onNext(value);
    }
    try {
      this.onDropped?.(value);
    } catch (thrown) {
      this.fail(thrown, value);
    }
    this.discard(value);
  }

  override request(count: number): void {
    this.requested += count;
  }
}
