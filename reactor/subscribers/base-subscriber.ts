import { Context } from '../core/context.ts';
import { dropError, operatorError } from '../core/mishaps.ts';
import type { Disposable, Subscriber, Subscription } from '../core/protocol.ts';
import { SignalType } from '../core/signal.ts';

/**
 * A subscriber to extend when you want to control demand: override the hooks, and call `request` and `cancel`.
 * An instance serves one subscription. A second is cancelled at once.
 */
export abstract class BaseSubscriber<T> implements Subscriber<T>, Subscription, Disposable {
  // Truly private, so that a subclass is free to use these names.
  #upstream: Subscription | undefined = undefined;
  #finished = false;

  /** Called first. It requests everything; an override must request something, or no value will come. */
  protected hookOnSubscribe(subscription: Subscription): void {
    subscription.request(Infinity);
  }

  /** Called for each value. If it throws, the subscription is cancelled and `hookOnError` gets the failure. */
  protected hookOnNext(_value: T): void {}

  /** Called when the sequence fails. Unless overridden, it logs the error. */
  protected hookOnError(error: Error): void {
    dropError(error);
  }

  /** Called when the sequence completes. */
  protected hookOnComplete(): void {}

  /** Called when `cancel` or `dispose` ends the subscription. */
  protected hookOnCancel(): void {}

  /** Called last, however the subscription ended. */
  protected hookFinally(_type: SignalType): void {}

  /** The context that the operators above see. Override it to give them one. */
  currentContext(): Context {
    return Context.empty();
  }

  /** Allows `count` more values. */
  request(count: number): void {
    this.#upstream?.request(count);
  }

  /** Allows any number of values, which turns backpressure off. */
  requestUnbounded(): void {
    this.request(Infinity);
  }

  /** Stops the subscription. */
  cancel(): void {
    const upstream = this.#finish();
    if (!upstream) return;
    upstream.cancel();
    this.#runEnding(SignalType.CANCEL, () => this.hookOnCancel());
  }

  /** The same as `cancel`. */
  dispose(): void {
    this.cancel();
  }

  /** Whether the subscription has ended or been cancelled. */
  isDisposed(): boolean {
    return this.#finished;
  }

  /** Called by the publisher. Override `hookOnSubscribe` instead. */
  onSubscribe(subscription: Subscription): void {
    if (this.#upstream || this.#finished) return subscription.cancel();
    this.#upstream = subscription;
    try {
      this.hookOnSubscribe(subscription);
    } catch (thrown) {
      this.onError(operatorError(thrown, subscription));
    }
  }

  /** Called by the publisher. Override `hookOnNext` instead. */
  onNext(value: T): void {
    try {
      this.hookOnNext(value);
    } catch (thrown) {
      this.onError(operatorError(thrown, this.#upstream, value));
    }
  }

  /** Called by the publisher. Override `hookOnError` instead. */
  onError(error: Error): void {
    if (this.#finished) return dropError(error);
    this.#finish();
    dropFailureOf(() => this.hookOnError(error));
    dropFailureOf(() => this.hookFinally(SignalType.ON_ERROR));
  }

  /** Called by the publisher. Override `hookOnComplete` instead. */
  onComplete(): void {
    if (this.#finished) return;
    this.#finish();
    this.#runEnding(SignalType.ON_COMPLETE, () => this.hookOnComplete());
  }

  /** Lets go of the subscription and returns it, if there still was one. */
  #finish(): Subscription | undefined {
    const upstream = this.#upstream;
    this.#upstream = undefined;
    this.#finished = true;
    return upstream;
  }

  #runEnding(type: SignalType, hook: () => void): void {
    try {
      hook();
    } catch (thrown) {
      dropFailureOf(() => this.hookOnError(operatorError(thrown)));
    }
    dropFailureOf(() => this.hookFinally(type));
  }
}

function dropFailureOf(hook: () => void): void {
  try {
    hook();
  } catch (thrown) {
    dropError(thrown);
  }
}
