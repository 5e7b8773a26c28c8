import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Arbiter } from '../../core/subscriptions.ts';

/** Connects a source that starts late to a subscriber that already holds `arbiter` as its subscription. */
export class Handover<T> extends Relay<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly arbiter: Arbiter,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.arbiter.switchTo(upstream);
  }

  protected override next(value: T): void {
    this.downstream.onNext(value);
  }
}
