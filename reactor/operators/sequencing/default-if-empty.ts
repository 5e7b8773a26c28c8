import { deliverEach, passOn } from '../../core/deliver.ts';
import { dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Run } from '../../core/run.ts';
import { OneValue } from '../../core/subscriptions.ts';

/** Emits a default if upstream completes with no value. A default that turns out not to be needed is discarded. */
export class DefaultIfEmpty<T> extends Relay<T> {
  private readonly result: OneValue<T>;

  constructor(
    downstream: CoreSubscriber<T>,
    private fallback: T | undefined,
  ) {
    super(downstream);
    this.result = new OneValue(downstream);
  }

  onRun(run: Run<T>): void {
    if (this.fallback === undefined) passOn(run, this.downstream);
    else deliverEach(run, this);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    if (this.fallback !== undefined) this.discard(this.takeFallback());
    this.downstream.onNext(value);
  }

  protected override error(error: Error): void {
    this.discard(this.takeFallback());
    super.error(error);
  }

  protected override complete(): void {
    const fallback = this.takeFallback();
    if (fallback !== undefined) this.result.complete(fallback);
    else super.complete();
  }

  override request(count: number): void {
    this.result.request();
    super.request(count);
  }

  override cancel(): void {
    super.cancel();
    this.result.cancel();
    this.discard(this.takeFallback());
  }

  private takeFallback(): T | undefined {
    const { fallback } = this;
    this.fallback = undefined;
    return fallback;
  }
}
