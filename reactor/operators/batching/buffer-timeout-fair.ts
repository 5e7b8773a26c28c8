import { discardAll, dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';
import type { Worker } from '../../schedulers/scheduler.ts';
import { addTo, type Batch, type BatchSupplier } from './batch.ts';
import type { BatchLimits } from './buffer-timeout.ts';

const BUFFERS_PREFETCHED = 4;

/** Like `BufferTimeout`, but values wait in a queue, and a buffer is cut from it only when one has been requested. */
export class FairBufferTimeout<T> extends Relay<T, Batch<T>> {
  private readonly queue = new Queue<T>();
  private readonly worker: Worker;
  private timer: Disposable | undefined = undefined;
  private overdue = false;
  private buffersWanted = 0;
  /** Values requested from upstream and not yet passed on. */
  private outstanding = 0;
  private failure: Error | undefined = undefined;
  private closed = false;
  private draining = false;
  private missed = false;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    private readonly limits: BatchLimits,
    private readonly supplier: BatchSupplier<T>,
  ) {
    super(downstream);
    this.worker = limits.scheduler.createWorker();
  }

  protected next(value: T): void {
    if (this.closed) return this.discard(value);
    this.queue.offer(value);
    if (this.queue.size === 1) this.startTimer();
    this.drain();
  }

  protected override error(error: Error): void {
    if (this.closed) return dropError(error);
    this.failure = error;
    this.complete();
  }

  protected override complete(): void {
    this.worker.dispose();
    this.drain();
  }

  override request(count: number): void {
    this.buffersWanted += count;
    this.drain();
  }

  override cancel(): void {
    this.closed = true;
    this.worker.dispose();
    super.cancel();
    discardAll(this.queue.takeAll(), this.currentContext());
  }

  private readonly expire = (): void => {
    this.overdue = true;
    this.drain();
  };

  private startTimer(): void {
    this.timer = this.worker.schedule(this.expire, this.limits.maxTime);
  }

  private drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    try {
      while (this.missed && !this.closed) {
        this.missed = false;
        this.advance();
      }
    } catch (thrown) {
      this.cancel();
      this.downstream.onError(operatorError(thrown));
    }
    this.draining = false;
  }

  private advance(): void {
    if (this.overdue || this.done || this.queue.size >= this.limits.maxSize) {
      while (this.buffersWanted > 0 && !this.queue.isEmpty()) this.emitBuffer();
    }
    if (this.closed) return;
    if (!this.done) return this.replenish();
    if (!this.queue.isEmpty()) return;
    this.closed = true;
    if (this.failure) this.downstream.onError(this.failure);
    else this.downstream.onComplete();
  }

  private emitBuffer(): void {
    const batch = this.supplier();
    const count = Math.min(this.queue.size, this.limits.maxSize);
    for (let left = count; left > 0; left--) addTo(batch, this.queue.poll() as T);
    this.outstanding -= count;
    this.buffersWanted--;
    this.timer?.dispose();
    // Values that are left over have waited already, so they go out as soon as they are requested.
    this.overdue = !this.queue.isEmpty();
    this.downstream.onNext(batch);
  }

  private replenish(): void {
    const prefetch = this.limits.maxSize * BUFFERS_PREFETCHED;
    if (this.buffersWanted === 0 || this.outstanding >= prefetch / 2) return;
    const missing = prefetch - this.outstanding;
    this.outstanding = prefetch;
    this.upstream.request(missing);
  }
}
