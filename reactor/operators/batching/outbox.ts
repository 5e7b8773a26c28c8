import { Fuseable, POLL_ME, type QueueSubscription } from '../../core/fusion.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';

/** The operator that fills an {@link Outbox}. */
export interface OutboxOwner<T> {
  /** The subscriber has taken `count` more items. */
  taken?(count: number): void;
  /** The subscriber has requested `count` more items. */
  wanted?(count: number): void;
  /** The subscriber has cancelled. */
  abandoned(): void;
  /** This item will never be delivered. */
  letGo(item: T): void;
}

/** Keeps buffers, windows or a group's values until they are requested, and tells its owner how fast they leave. */
export class Outbox<T> implements QueueSubscription<T> {
  cancelled = false;
  /** Unmet demand. */
  requested = 0;
  fused = false;
  private readonly queue = new Queue<T>();
  private downstream: CoreSubscriber<T> | undefined = undefined;
  private ended = false;
  private error: Error | undefined = undefined;
  private polled = 0;
  private draining = false;
  private missed = false;

  constructor(
    private readonly owner: OutboxOwner<T>,
    readonly offeredFusion: number = Fuseable.NONE,
  ) {}

  /** Becomes the subscription of `downstream`. */
  open(downstream: CoreSubscriber<T>): void {
    this.downstream = downstream;
    // Items that were here first wait until `onSubscribe` has returned.
    this.draining = this.ended || !this.queue.isEmpty();
    downstream.onSubscribe(this);
    this.draining = false;
    this.drain();
  }

  offer(item: T): void {
    if (this.cancelled) return this.owner.letGo(item);
    this.queue.offer(item);
    this.drain();
  }

  /** Completes or fails once the waiting items have been delivered. */
  end(error?: Error): void {
    this.ended = true;
    this.error = error;
    this.drain();
  }

  /** Fails without delivering the waiting items. */
  abort(error: Error): void {
    this.clear();
    this.end(error);
  }

  request(count: number): void {
    this.requested += count;
    this.owner.wanted?.(count);
    this.drain();
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.downstream = undefined;
    this.owner.abandoned();
    this.clear();
  }

  requestFusion(wanted: number): number {
    this.fused = (wanted & this.offeredFusion) !== 0;
    return wanted & this.offeredFusion;
  }

  poll(): T | undefined {
    const item = this.queue.poll();
    if (item !== undefined) this.polled++;
    else this.reportPolled();
    return item;
  }

  isEmpty(): boolean {
    return this.queue.isEmpty();
  }

  clear(): void {
    while (!this.queue.isEmpty()) this.owner.letGo(this.queue.poll() as T);
  }

  private reportPolled(): void {
    const count = this.polled;
    this.polled = 0;
    if (count > 0) this.owner.taken?.(count);
  }

  private drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    while (this.missed && this.downstream) {
      this.missed = false;
      if (this.fused) this.nudge(this.downstream);
      else this.deliver(this.downstream);
    }
    this.draining = false;
  }

  private nudge(downstream: CoreSubscriber<T>): void {
    const { ended } = this;
    downstream.onNext(POLL_ME);
    if (ended) this.finish();
  }

  private deliver(downstream: CoreSubscriber<T>): void {
    const { queue, requested } = this;
    let count = 0;
    for (; count < requested && !queue.isEmpty(); count++) {
      this.requested--;
      downstream.onNext(queue.poll() as T);
    }
    if (this.ended && queue.isEmpty()) this.finish();
    else if (count > 0 && !this.cancelled) this.owner.taken?.(count);
  }

  private finish(): void {
    const { downstream } = this;
    this.downstream = undefined;
    if (this.error) downstream?.onError(this.error);
    else downstream?.onComplete();
  }
}
