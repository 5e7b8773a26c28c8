import type { Context } from './context.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';
import { INERT } from './subscriptions.ts';

/** What a {@link Branch} does with the signals of its source. */
export interface BranchSignals<T> {
  next(value: T): void;
  error(error: Error): void;
  complete(): void;
}

/** An operator's line to one of its sources. It takes requests and a cancel even before the source has answered. */
export class Branch<T> implements CoreSubscriber<T>, Subscription {
  cancelled = false;
  private upstream = INERT;
  private open = false;

  /** @param early The demand to pass on as soon as there is a subscription. */
  constructor(
    private readonly downstream: Pick<CoreSubscriber<never>, 'currentContext'>,
    private readonly signals: BranchSignals<T>,
    private early = 0,
  ) {}

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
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

  onNext(value: T): void {
    this.signals.next(value);
  }

  onError(error: Error): void {
    this.signals.error(error);
  }

  onComplete(): void {
    this.signals.complete();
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
