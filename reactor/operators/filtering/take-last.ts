import { dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';
import { INERT } from '../../core/subscriptions.ts';
import { ArraySubscription } from '../../sources/array.ts';

/** Requests everything, keeps the latest `count` values, and emits them on demand once upstream has completed. */
export class TakeLast<T> extends Relay<T> {
  private readonly recent = new Queue<T>();
  /** Emits what was kept, once upstream has completed. */
  private tail = INERT;
  private requested = 0;
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly count: number,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  override request(count: number): void {
    this.requested += count;
    // With nothing to keep, Reactor passes requests on.
    if (this.count === 0) this.upstream.request(count);
    else this.tail.request(count);
  }

  override cancel(): void {
    this.cancelled = true;
    this.tail.cancel();
    super.cancel();
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    this.recent.offer(value);
    if (this.recent.size > this.count) this.recent.poll();
  }

  protected override complete(): void {
    if (this.cancelled) return;
    if (this.recent.isEmpty()) return super.complete();
    this.tail = new ArraySubscription(this.downstream, this.recent.takeAll(), 'takeLast');
    if (this.requested > 0) this.tail.request(this.requested);
  }
}
