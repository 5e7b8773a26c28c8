import type { Context } from './context.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';
import { Arbiter } from './subscriptions.ts';

/** The base of operators that move on to another upstream after an ending, and carry the unmet demand over. */
export abstract class Switching<T> extends Arbiter implements CoreSubscriber<T> {
  constructor(protected readonly downstream: CoreSubscriber<T>) {
    super();
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.switchTo(upstream);
  }

  onNext(value: T): void {
    this.produced(1);
    this.downstream.onNext(value);
  }

  onError(error: Error): void {
    this.downstream.onError(error);
  }

  onComplete(): void {
    this.downstream.onComplete();
  }
}
