import type { Duration } from '../../core/duration.ts';
import { discardAll } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Scheduler, Worker } from '../../schedulers/scheduler.ts';
import { lackOfRequests } from '../timing/paced.ts';
import { OpenBatch, type Batch, type BatchSupplier } from './batch.ts';

/** A batch closes when it reaches `maxSize` or `maxTime`, whichever comes first. */
export interface BatchLimits {
  readonly maxSize: number;
  readonly maxTime: Duration;
  readonly scheduler: Scheduler;
}

/** Emits a buffer when it is full or its first value is old enough, and fails if it has not been requested. */
export class BufferTimeout<T> extends Relay<T, Batch<T>> {
  private readonly open: OpenBatch<T>;
  private readonly worker: Worker;
  private readonly expire = (): void => void this.flush();
  private timer: Disposable | undefined = undefined;
  private count = 0;
  private buffersWanted = 0;
  private valuesExpected = 0;
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    private readonly limits: BatchLimits,
    supplier: BatchSupplier<T>,
  ) {
    super(downstream);
    this.open = new OpenBatch(supplier);
    this.worker = limits.scheduler.createWorker();
  }

  protected override next(value: T): void {
    if (this.cancelled) return this.discard(value);
    this.valuesExpected--;
    this.open.add(value);
    if (++this.count === this.limits.maxSize) this.flush();
    else if (this.count === 1) this.timer = this.worker.schedule(this.expire, this.limits.maxTime);
  }

  protected override error(error: Error): void {
    this.worker.dispose();
    this.open.discard(this.currentContext());
    super.error(error);
  }

  protected override complete(): void {
    this.worker.dispose();
    if (this.flush()) super.complete();
  }

  override request(count: number): void {
    this.buffersWanted += count;
    if (this.done || this.valuesExpected === Infinity) return;
    const missing = this.buffersWanted * this.limits.maxSize - this.valuesExpected;
    if (missing <= 0) return;
    this.valuesExpected += missing;
    this.upstream.request(missing);
  }

  override cancel(): void {
    this.cancelled = true;
    this.worker.dispose();
    super.cancel();
    this.open.discard(this.currentContext());
  }

  /** Returns false if the buffer had not been requested, which ends the sequence. */
  private flush(): boolean {
    this.timer?.dispose();
    this.count = 0;
    const batch = this.open.take();
    if (!batch) return true;
    if (this.buffersWanted > 0) {
      this.buffersWanted--;
      this.downstream.onNext(batch);
      return true;
    }
    this.cancel();
    this.done = true;
    super.error(lackOfRequests('Could not emit buffer', 'Turn on fair backpressure: bufferTimeout(size, time, true).'));
    discardAll(batch, this.currentContext());
    return false;
  }
}
