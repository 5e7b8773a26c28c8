import type { Context } from '../../core/context.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Arbiter } from '../../core/subscriptions.ts';

/** The base of operators that subscribe to one source after another, carrying unmet demand over. */
export abstract class Succession<T> extends Arbiter implements CoreSubscriber<T> {
  private advancing = false;
  private sourceEnded = false;

  constructor(protected readonly downstream: CoreSubscriber<T>) {
    super();
  }

  /** Subscribes this to the next source, or ends the sequence. */
  protected abstract subscribeNext(): void;

  /** Moves on in a loop, so that sources which end as soon as they are subscribed to cost no stack. */
  advance(): void {
    this.sourceEnded = true;
    if (this.advancing) return;
    this.advancing = true;
    while (this.sourceEnded && !this.cancelled) {
      this.sourceEnded = false;
      this.subscribeNext();
    }
    this.advancing = false;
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
    this.advance();
  }
}
