import { Fuseable } from '../../core/fusion.ts';
import { dropValue } from '../../core/mishaps.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** A {@link Stepwise} whose `step` may end the sequence. What that step returns is still passed on first. */
export abstract class Stoppable<T, R> extends Stepwise<T, R> {
  protected stopping = false;
  private failure: Error | undefined = undefined;

  /** Call from `step`. */
  protected stop(failure?: Error): void {
    this.stopping = true;
    this.failure = failure;
  }

  protected override next(value: T): void {
    if (this.fusion === Fuseable.ASYNC) return super.next(value);
    if (!this.offer(value, false)) this.upstream.request(1);
  }

  override tryOnNext(value: T): boolean {
    return this.offer(value, this.downstreamIsConditional);
  }

  override poll(): R | undefined {
    const result = this.stopping ? undefined : super.poll();
    if (result !== undefined || !this.stopping || this.done) return result;
    if (this.failure) throw this.failure;
    // An empty poll is the completion under SYNC, but under ASYNC it only means "not yet".
    if (this.fusion === Fuseable.ASYNC) this.completeEarly();
    return undefined;
  }

  override isEmpty(): boolean {
    return this.stopping ? !this.failure : super.isEmpty();
  }

  private offer(value: T, mayDecline: boolean): boolean {
    if (this.done || this.stopping) return (dropValue(value), true);
    const result = this.guardedStep(value);
    const last = this.stopping;
    let used = result !== undefined;
    if (result !== undefined && mayDecline) used = this.downstream.tryOnNext?.(result) === true;
    else if (result !== undefined) this.downstream.onNext(result);
    if (last && this.failure) this.onError(this.failure);
    else if (last) this.completeEarly();
    return used || this.done;
  }
}
