import { Fuseable, type QueueSubscription } from '../../core/fusion.ts';
import { dropValue } from '../../core/mishaps.ts';
import type { ConditionalSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** A {@link Stepwise} whose `step` may end the sequence. What that step returns is still passed on first. */
export abstract class Stoppable<T, R> extends Stepwise<T, R> {
  private stopping = false;
  private failure: Error | undefined = undefined;

  /** Call from `step`. */
  protected stop(failure?: Error): void {
    this.stopping = true;
    this.failure = failure;
  }

  override poll(): R | undefined {
    let result: R | undefined;
    while (result === undefined && !this.stopping) {
      const value = (this.upstream as QueueSubscription<T>).poll();
      if (value === undefined) return undefined;
      result = this.polledStep(value);
    }
    // An empty poll is the completion under SYNC, but under ASYNC it only means "not yet".
    if (this.stopping && !this.failure && this.fusion === Fuseable.ASYNC) this.completeEarly();
    if (result !== undefined || !this.failure) return result;
    this.upstream.cancel();
    throw this.failure;
  }

  override isEmpty(): boolean {
    return this.stopping ? !this.failure : super.isEmpty();
  }

  override tryOnNext(value: T, mayDecline = this.downstreamIsConditional): boolean {
    if (this.done || this.stopping) return (dropValue(value), true);
    let result: R | undefined;
    try {
      result = this.step(value);
    } catch (thrown) {
      this.sendFailed(thrown, value);
    }
    const last = this.stopping;
    let used = result !== undefined;
    if (used && mayDecline) used = (this.downstream as ConditionalSubscriber<R>).tryOnNext(result as R);
    else if (used) this.downstream.onNext(result as R);
    if (last) this.end();
    return used || this.done;
  }

  private end(): void {
    this.upstream.cancel();
    if (this.failure) this.onError(this.failure);
    else this.onComplete();
  }
}
