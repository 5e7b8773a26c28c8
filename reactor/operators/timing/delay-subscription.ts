import type { Context } from '../../core/context.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Arbiter } from '../../core/subscriptions.ts';
import { Companion, type CompanionOwner } from './companion.ts';
import { Handover } from './handover.ts';

/** Subscribes to `source` once `trigger` has emitted or completed. */
export function delaySubscription<T>(source: Source<T>, trigger: Source<unknown>): Source<T> {
  return {
    subscribe(downstream) {
      const subscription = new DelaySubscription(downstream, source);
      downstream.onSubscribe(subscription);
      trigger.subscribe(subscription.trigger);
    },
  };
}

class DelaySubscription<T> extends Arbiter implements CompanionOwner {
  readonly trigger = Companion.once(this, () => this.source.subscribe(new Handover(this.downstream, this)));
  /** While the earlier demand is being handed over, new requests wait their turn, as they do in Reactor. */
  private catchingUp = false;
  private postponed = 0;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly source: Source<T>,
  ) {
    super();
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  companionFailed(error: Error): void {
    this.downstream.onError(error);
  }

  override switchTo(upstream: Subscription): void {
    this.catchingUp = true;
    super.switchTo(upstream);
    while (this.postponed > 0) {
      const count = this.postponed;
      this.postponed = 0;
      super.request(count);
    }
    this.catchingUp = false;
  }

  override request(count: number): void {
    if (this.catchingUp) this.postponed += count;
    else super.request(count);
  }

  override cancel(): void {
    this.trigger.cancel();
    super.cancel();
  }
}
