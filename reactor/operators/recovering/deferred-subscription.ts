import { keepSubclassFast } from '../../core/keep-fast.ts';
import type { Subscription } from '../../core/protocol.ts';

/** Stands for one upstream that comes later. Requests keep adding up until those made earlier have been handed over. */
export class DeferredSubscription implements Subscription {
  private upstream: Subscription | undefined = undefined;
  private handedOver = false;
  private waiting = 0;
  private cancelled = false;

  constructor() {
    keepSubclassFast(new.target);
  }

  connect(upstream: Subscription): void {
    if (this.cancelled) return upstream.cancel();
    this.upstream = upstream;
    while (this.waiting > 0 && !this.cancelled) {
      const count = this.waiting;
      this.waiting = 0;
      upstream.request(count);
      if (count === Infinity) break;
    }
    this.handedOver = true;
  }

  request(count: number): void {
    if (this.handedOver) this.upstream?.request(count);
    else this.waiting += count;
  }

  cancel(): void {
    this.cancelled = true;
    this.upstream?.cancel();
  }
}
