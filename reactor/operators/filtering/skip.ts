import { discardAll, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';

/** Discards the first `count` values, which it requests on its own account. */
export class Skip<T> extends Relay<T> {
  private skipped = 0;

  constructor(
    downstream: CoreSubscriber<T>,
    protected readonly count: number,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(this.count);
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    if (this.skipped === this.count) return this.downstream.onNext(value);
    this.skipped++;
    this.discard(value);
  }
}

/** Stays `count` values behind upstream, and discards those that it holds at the end. */
export class SkipLast<T> extends Skip<T> {
  private readonly recent = new Queue<T>();

  override cancel(): void {
    super.cancel();
    this.discardRecent();
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    this.recent.offer(value);
    if (this.recent.size > this.count) this.downstream.onNext(this.recent.poll() as T);
  }

  protected override error(error: Error): void {
    super.error(error);
    this.discardRecent();
  }

  protected override complete(): void {
    super.complete();
    this.discardRecent();
  }

  private discardRecent(): void {
    discardAll(this.recent.takeAll(), this.currentContext());
  }
}
