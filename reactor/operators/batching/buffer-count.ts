import { discardAll, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';
import { addTo, OpenBatch, sizeOf, type Batch, type BatchSupplier } from './batch.ts';
import { Queued } from './queued.ts';
import type { Stride } from './stride.ts';

/** Collects a fixed number of values at a time, and discards those in the gap before the next buffer, if any. */
export class BufferCount<T> extends Relay<T, Batch<T>> {
  private readonly open: OpenBatch<T>;
  /** How many values have arrived since the latest buffer began. */
  private position = 0;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    private readonly stride: Stride,
    supplier: BatchSupplier<T>,
  ) {
    super(downstream);
    this.open = new OpenBatch(supplier);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    try {
      const { size, skip } = this.stride;
      const inGap = this.position >= size;
      if (!inGap && !this.open.add(value)) {
        this.discard(value);
        return this.upstream.request(1);
      }
      const full = ++this.position === size;
      if (this.position === skip) this.position = 0;
      if (inGap) this.discard(value);
      else if (full) this.flush();
    } catch (thrown) {
      this.fail(thrown, value);
    }
  }

  protected override error(error: Error): void {
    super.error(error);
    this.open.discard(this.currentContext());
  }

  protected override complete(): void {
    this.flush();
    super.complete();
  }

  override request(count: number): void {
    this.upstream.request(this.stride.valuesFor(count));
  }

  override cancel(): void {
    super.cancel();
    this.open.discard(this.currentContext());
  }

  private flush(): void {
    const batch = this.open.take();
    if (batch) this.downstream.onNext(batch);
  }
}

/** Collects a fixed number of values at a time, starting each buffer before the one before is full. */
export class BufferOverlapping<T> extends Queued<T, Batch<T>> {
  private readonly open = new Queue<Batch<T>>();
  private index = 0;
  /** Whether upstream completed with more buffers open than requested. */
  private leftOver = false;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    private readonly stride: Stride,
    private readonly supplier: BatchSupplier<T>,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    const { open, stride } = this;
    if (this.index++ % stride.skip === 0) open.offer(this.supplier());
    for (let left = open.size; left > 0; left--) {
      const batch = open.poll() as Batch<T>;
      addTo(batch, value);
      open.offer(batch);
    }
    const oldest = open.peek();
    if (oldest && sizeOf(oldest) >= stride.size) this.outbox.offer(open.poll() as Batch<T>);
  }

  protected override error(error: Error): void {
    super.error(error);
    this.discardOpen();
  }

  protected override complete(): void {
    while (!this.open.isEmpty()) this.outbox.offer(this.open.poll() as Batch<T>);
    this.leftOver = !this.outbox.isEmpty();
    super.complete();
  }

  wanted(count: number): void {
    if (!this.leftOver) this.upstream.request(this.stride.valuesFor(count));
  }

  abandoned(): void {
    this.upstream.cancel();
    this.discardOpen();
  }

  letGo(batch: Batch<T>): void {
    discardAll(batch, this.currentContext());
  }

  private discardOpen(): void {
    for (const batch of this.open.takeAll()) this.letGo(batch);
  }
}
