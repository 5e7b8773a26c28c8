import type { Context } from './context.ts';
import { deliverEach, passOn } from './deliver.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';
import type { Run } from './run.ts';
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

  onRun(run: Run<T>): void {
    // A subclass with an `onNext` of its own has to see each value.
    if (this.onNext === Switching.prototype.onNext) this.produced(passOn(run, this.downstream));
    else deliverEach(run, this);
  }

  onNext(value: T): void {
    if (this.requested !== Infinity) this.produced(1);
    this.downstream.onNext(value);
  }

  onError(error: Error): void {
    this.downstream.onError(error);
  }

  onComplete(): void {
    this.downstream.onComplete();
  }
}
