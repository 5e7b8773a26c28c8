import type { Context } from './context.ts';
import { DeferredSubscription } from './deferred-subscription.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';

/** What a {@link Branch} does with the signals of its source. */
export interface BranchSignals<T> {
  next(value: T): void;
  error(error: Error): void;
  complete(): void;
}

/** An operator's line to one of its sources. It takes requests and a cancel even before the source has answered. */
export class Branch<T> extends DeferredSubscription implements CoreSubscriber<T> {
  /** @param early The demand to pass on as soon as there is a subscription. */
  constructor(
    private readonly downstream: Pick<CoreSubscriber<never>, 'currentContext'>,
    private readonly signals: BranchSignals<T>,
    early = 0,
  ) {
    super(early);
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.connect(upstream);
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
}
