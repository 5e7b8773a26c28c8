import type { CoreSubscriber, Subscription } from './protocol.ts';
import { Relay } from './relay.ts';

/** Connects a source that starts late to a subscriber that already holds a subscription, which `connect` updates. */
export class Handover<T> extends Relay<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly connect: (upstream: Subscription) => void,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.connect(upstream);
  }
}
