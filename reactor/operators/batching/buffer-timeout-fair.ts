import { discardAll } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { addTo, type Batch, type BatchSupplier } from './batch.ts';
import type { BatchLimits } from './buffer-timeout.ts';
import { FairBatching } from './fair-batching.ts';

const BUFFERS_PREFETCHED = 4;

/** Like `BufferTimeout`, but values wait in a queue, and a buffer is cut from it only when one has been requested. */
export class FairBufferTimeout<T> extends FairBatching<T, Batch<T>> {
  private readonly queue = new Queue<T>();
  /** Values requested from upstream and not yet passed on. */
  private outstanding = 0;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    limits: BatchLimits,
    private readonly supplier: BatchSupplier<T>,
  ) {
    super(downstream, limits);
  }

  protected override next(value: T): void {
    if (this.closed) return this.discard(value);
    this.queue.offer(value);
    if (this.queue.size === 1) this.startTimer();
    this.drain();
  }

  override cancel(): void {
    super.cancel();
    discardAll(this.queue.takeAll(), this.currentContext());
  }

  protected advance(): void {
    if (this.overdue || this.done || this.queue.size >= this.limits.maxSize) {
      while (this.batchesWanted > 0 && !this.queue.isEmpty()) this.emitBuffer();
    }
    if (this.closed) return;
    if (!this.done) this.replenish();
    else if (this.queue.isEmpty()) this.finish();
  }

  private emitBuffer(): void {
    const batch = this.supplier();
    const count = Math.min(this.queue.size, this.limits.maxSize);
    for (let left = count; left > 0; left--) addTo(batch, this.queue.poll() as T);
    this.outstanding -= count;
    this.batchesWanted--;
    this.stopTimer();
    // Values that are left over have waited already, so they go out as soon as they are requested.
    this.overdue = !this.queue.isEmpty();
    this.downstream.onNext(batch);
  }

  private replenish(): void {
    const prefetch = this.limits.maxSize * BUFFERS_PREFETCHED;
    if (this.batchesWanted === 0 || this.outstanding >= prefetch / 2) return;
    const missing = prefetch - this.outstanding;
    this.outstanding = prefetch;
    this.upstream.request(missing);
  }
}
