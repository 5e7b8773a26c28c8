import { badRequest, isCount } from '../../core/checks.ts';
import { Fuseable } from '../../core/fusion.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { Passing } from './passing.ts';

/** Lends the subscription to a callback, and holds what that does with it to the Reactive Streams rules. */
export class DoOnSubscribe<T> extends Passing<T> {
  private announced = false;
  // No signal may overtake onSubscribe, so the effects of a request made inside the callback wait for it.
  private earlyDemand = 0;
  private earlyError: Error | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly action: (subscription: Subscription) => void,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    try {
      const { action } = this;
      action({ request: (count) => this.requestForUser(count), cancel: () => upstream.cancel() });
    } catch (thrown) {
      this.earlyError = operatorError(thrown, upstream);
    }
    this.announced = true;
    if (this.earlyError) {
      this.done = true;
      return failAtOnce(this.downstream, this.earlyError);
    }
    this.downstream.onSubscribe(this);
    if (this.earlyDemand > 0) this.requestForUser(this.earlyDemand);
  }

  private requestForUser(count: number): void {
    if (this.done) return;
    if (!isCount(count, 1)) this.refuse(badRequest(count));
    else if (!this.announced) this.earlyDemand += count;
    else if (this.fusion !== Fuseable.SYNC) this.upstream.request(count);
  }

  private refuse(error: Error): void {
    this.upstream.cancel();
    if (this.announced) this.onError(error);
    else this.earlyError = error;
  }
}
