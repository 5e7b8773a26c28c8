import type { Context } from './context.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';

/** What a {@link Branch} does with the signals of its source. */
export interface BranchSignals<T> {
  next(value: T): void;
  error(error: Error): void;
  complete(): void;
}

/** An operator's line to one of its sources. It takes requests and a cancel even before the source has answered. */
export class Branch<T> implements CoreSubscriber<T>, Subscription {
  cancelled = false;
  private upstream: Subscription | undefined = undefined;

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
    if (this.early > 0) upstream.request(this.early);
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
    if (this.upstream) this.upstream.request(count);
    else this.early += count;
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.upstream?.cancel();
  }
}
