import { Context } from '../../core/context.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { INERT } from '../../core/subscriptions.ts';

/** Forgets both neighbours when the subscription ends, so that neither keeps the other in memory. */
export class Detach<T> implements CoreSubscriber<T>, Subscription {
  private upstream = INERT;

  constructor(private downstream: CoreSubscriber<T> | undefined) {}

  currentContext(): Context {
    return this.downstream?.currentContext() ?? Context.empty();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream?.onSubscribe(this);
  }

  onNext(value: T): void {
    this.downstream?.onNext(value);
  }

  onError(error: Error): void {
    if (this.downstream) this.detach()?.onError(error);
    else dropError(error);
  }

  onComplete(): void {
    this.detach()?.onComplete();
  }

  request(count: number): void {
    this.upstream.request(count);
  }

  cancel(): void {
    const { upstream } = this;
    this.detach();
    upstream.cancel();
  }

  private detach(): CoreSubscriber<T> | undefined {
    const { downstream } = this;
    this.downstream = undefined;
    this.upstream = INERT;
    return downstream;
  }
}
