import { discardAll, dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Paced } from '../timing/paced.ts';
import { addTo, type Batch, type BatchSupplier } from './batch.ts';
import { Outbox, type OutboxOwner } from './outbox.ts';
import { Spans, type SpanOwner, type SpanTiming } from './spans.ts';

/** Collects values in every buffer that is open. Closed buffers wait until they are requested. */
export class BufferWhen<T, S> extends Paced<T, Batch<T>> implements SpanOwner<Batch<T>>, OutboxOwner<Batch<T>> {
  private readonly outbox = new Outbox<Batch<T>>(this);
  private readonly spans: Spans<S, Batch<T>>;
  private moreWillOpen = true;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    timing: SpanTiming<S>,
    private readonly supplier: BatchSupplier<T>,
  ) {
    super(downstream);
    this.spans = new Spans(this, timing);
  }

  override run(source: Source<T>): void {
    this.outbox.open(this.downstream);
    this.spans.start();
    source.subscribe(this);
  }

  protected stopCompanions(): void {
    this.spans.stop();
  }

  protected override next(value: T): void {
    if (this.spans.open.size === 0) return this.discard(value);
    for (const batch of this.spans.open.values()) addTo(batch, value);
  }

  protected override error(error: Error): void {
    this.discardOpen();
    if (this.outbox.cancelled) dropError(error);
    else this.outbox.abort(error);
  }

  protected override complete(): void {
    for (const batch of this.spans.takeAll()) this.outbox.offer(batch);
    this.outbox.end();
  }

  openSpan(): Batch<T> {
    return this.supplier();
  }

  closeSpan(batch: Batch<T>): void {
    const last = !this.moreWillOpen && this.spans.open.size === 0;
    if (last) this.stop();
    this.outbox.offer(batch);
    if (last) this.onComplete();
  }

  openingsEnded(): void {
    this.moreWillOpen = false;
    if (this.spans.open.size === 0) this.completeEarly();
  }

  abandoned(): void {
    this.stop();
    this.discardOpen();
  }

  letGo(batch: Batch<T>): void {
    discardAll(batch, this.currentContext());
  }

  private discardOpen(): void {
    for (const batch of this.spans.takeAll()) this.letGo(batch);
  }
}
