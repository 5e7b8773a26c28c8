import { keepSubclassFast } from './keep-fast.ts';
import type { Subscription } from './protocol.ts';
import { INERT } from './subscriptions.ts';

/** Stands for one upstream that comes later, and takes requests and a cancel meanwhile. */
export class DeferredSubscription implements Subscription {
  cancelled = false;
  private upstream = INERT;
  private open = false;

  /** @param early The demand to pass on as soon as there is an upstream. */
  constructor(private early = 0) {
    keepSubclassFast(new.target);
  }

  connect(upstream: Subscription): void {
    if (this.cancelled) return upstream.cancel();
    this.upstream = upstream;
    // Requests made in answer to this one wait for it to return, as they do in Reactor.
    while (this.early > 0 && !this.cancelled) {
      const count = this.early;
      this.early = 0;
      upstream.request(count);
      if (count === Infinity) break;
    }
    this.open = true;
  }

  request(count: number): void {
    if (this.cancelled) return;
    if (this.open) this.upstream.request(count);
    else this.early += count;
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.upstream.cancel();
  }
}
