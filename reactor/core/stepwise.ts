import { Fuseable, negotiateFusion, offeredFusion, type QueueSubscription } from './fusion.ts';
import { continuableError, dropValue } from './mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber } from './protocol.ts';
import { Relay } from './relay.ts';

/**
 * The base of operators that turn each value into one value or none, on the spot.
 * They pass fusion on, replace the demand that a skipped value used, and honour `onErrorContinue`.
 */
export abstract class Stepwise<T, R = T> extends Relay<T, R> implements QueueSubscription<R> {
  readonly conditional: boolean;
  protected readonly downstreamIsConditional: boolean;
  protected fusion: number = Fuseable.NONE;

  /** @param skips Whether `step` skips values in the normal course of things. */
  constructor(downstream: CoreSubscriber<R>, skips: boolean) {
    const downstreamIsConditional = downstream.conditional === true;
    super(downstream);
    this.downstreamIsConditional = downstreamIsConditional;
    this.conditional = skips || downstreamIsConditional;
  }

  /** The value to pass on, or `undefined` to skip this one. */
  protected abstract step(value: T): R | undefined;

  override onNext(value: T): void {
    // Under ASYNC the value is only a nudge to poll, which is passed on as it is.
    if (this.fusion === Fuseable.ASYNC) super.onNext(value);
    else if (this.tryOnNext(value, false) === false) this.upstream.request(1);
  }

  /** Takes a step and sends the result, with `tryOnNext` if it `mayDecline`. Answers whether that used up demand. */
  tryOnNext(value: T, mayDecline = this.downstreamIsConditional): boolean {
    if (this.done === true) return (dropValue(value), true);
    let result: R | undefined;
    try {
      result = this.step(value);
    } catch (thrown) {
      return this.sendFailed(thrown, value);
    }
    if (result === undefined) return this.done;
    if (mayDecline === true) return (this.downstream as ConditionalSubscriber<R>).tryOnNext(result);
    this.downstream.onNext(result);
    return true;
  }

  get offeredFusion(): number {
    return offeredFusion(this.upstream);
  }

  requestFusion(wanted: number): number {
    return wanted & Fuseable.THREAD_BARRIER ? Fuseable.NONE : this.passFusionOn(wanted);
  }

  poll(): R | undefined {
    const queue = this.upstream as QueueSubscription<T>;
    for (let value = queue.poll(); value !== undefined; value = queue.poll()) {
      const result = this.polledStep(value);
      if (result !== undefined) return result;
    }
    return undefined;
  }

  isEmpty(): boolean {
    return (this.upstream as QueueSubscription<T>).isEmpty();
  }

  clear(): void {
    (this.upstream as QueueSubscription<T>).clear();
  }

  /** The error to end with, or `undefined` if `onErrorContinue` took it. */
  protected stepFailed(thrown: unknown, value: T): Error | undefined {
    return continuableError(thrown, value, this.currentContext(), this.upstream);
  }

  protected passFusionOn(wanted: number): number {
    return (this.fusion = negotiateFusion(this.upstream, wanted));
  }

  protected polledStep(value: T): R | undefined {
    try {
      const result = this.step(value);
      if (result !== undefined) return result;
    } catch (thrown) {
      const error = this.stepFailed(thrown, value);
      if (error) throw error;
    }
    if (this.fusion === Fuseable.ASYNC) this.upstream.request(1);
    return undefined;
  }

  /** Ends the sequence, unless `onErrorContinue` takes the failure. Answers as `tryOnNext` does. */
  sendFailed(thrown: unknown, value: T): boolean {
    const error = this.stepFailed(thrown, value);
    if (error) this.onError(error);
    return this.done;
  }
}
