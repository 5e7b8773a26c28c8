import type { Context } from './context.ts';
import { keepSubclassFast } from './keep-fast.ts';
import { discard, dropError, dropValue, operatorError } from './mishaps.ts';
import type { CoreSubscriber, Subscription } from './protocol.ts';
import { INERT } from './subscriptions.ts';

/**
 * The base of most operators. It forwards every signal in both directions, so an operator shows only what it changes.
 * Whatever `next` throws cancels upstream and becomes the sequence's error.
 *
 * The commonest operators override `onNext` in place of `next`. V8 learns types for each function, not for each class,
 * so it can make an operator's own method several times faster than one that all operators share.
 * On such paths a flag is compared with `true`, because V8 tests the truthiness of a field in six steps.
 */
export abstract class Relay<T, R = T> implements CoreSubscriber<T>, Subscription {
  protected upstream: Subscription = INERT;
  /** Whether upstream has ended, or this operator has ended it. */
  protected done = false;

  constructor(protected readonly downstream: CoreSubscriber<R>) {
    keepSubclassFast(new.target);
  }

  protected next(value: T): void {
    this.downstream.onNext(value as unknown as R);
  }

  protected error(error: Error): void {
    this.downstream.onError(error);
  }

  protected complete(): void {
    this.downstream.onComplete();
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this);
  }

  onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    try {
      this.next(value);
    } catch (thrown) {
      this.fail(thrown, value);
    }
  }

  onError(error: Error): void {
    if (this.done) return dropError(error);
    this.done = true;
    this.error(error);
  }

  onComplete(): void {
    if (this.done) return;
    this.done = true;
    this.complete();
  }

  request(count: number): void {
    this.upstream.request(count);
  }

  cancel(): void {
    this.upstream.cancel();
  }

  /** Cancels upstream and completes. */
  protected completeEarly(): void {
    this.upstream.cancel();
    this.onComplete();
  }

  /** Cancels upstream and fails with what a callback threw while handling `value`. */
  protected fail(thrown: unknown, value?: T): void {
    this.onError(operatorError(thrown, this.upstream, value));
  }

  protected discard(value: unknown): void {
    discard(value, this.currentContext());
  }
}
