import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { completeAtOnce } from '../../core/subscriptions.ts';
import { Stoppable } from '../transforming/stoppable.ts';

/** `take(count, false)`: a first request that covers `count` asks upstream for everything. */
export class TakeUnlimited<T> extends Stoppable<T, T> {
  override readonly conditional = false;
  private requested = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private remaining: number,
  ) {
    super(downstream, false);
  }

  override onSubscribe(upstream: Subscription): void {
    if (this.remaining > 0) return super.onSubscribe(upstream);
    this.done = true;
    upstream.cancel();
    completeAtOnce(this.downstream);
  }

  override request(count: number): void {
    const coversAll = !this.requested && count >= this.remaining;
    this.requested = true;
    this.upstream.request(coversAll ? Infinity : count);
  }

  override requestFusion(wanted: number): number {
    return this.passFusionOn(wanted);
  }

  protected step(value: T): T {
    if (--this.remaining === 0) this.stop();
    return value;
  }
}
