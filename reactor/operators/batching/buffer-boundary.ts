import { discardAll } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion } from '../timing/companion.ts';
import { Paced } from '../timing/paced.ts';
import { OpenBatch, type Batch, type BatchSupplier } from './batch.ts';

/** Emits what it has collected, if anything, whenever the boundary emits. */
export class BufferBoundary<T> extends Paced<T, Batch<T>> {
  private readonly open: OpenBatch<T>;
  private readonly ticks = new Companion(
    this,
    () => this.flush(),
    () => this.completeEarly(),
  );

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    private readonly boundary: Source<unknown>,
    supplier: BatchSupplier<T>,
  ) {
    super(downstream);
    this.open = new OpenBatch(supplier);
  }

  protected override begin(): void {
    this.boundary.subscribe(this.ticks);
  }

  protected stopCompanions(): void {
    this.ticks.cancel();
  }

  protected override next(value: T): void {
    this.open.add(value);
  }

  protected override error(error: Error): void {
    this.stop();
    super.error(error);
    this.open.discard(this.currentContext());
  }

  protected override complete(): void {
    this.stop();
    if (this.flush()) super.complete();
  }

  override cancel(): void {
    this.open.discard(this.currentContext());
    super.cancel();
  }

  /** Returns false if the buffer had not been requested, which ends the sequence. */
  private flush(): boolean {
    const batch = this.open.take();
    if (!batch || this.tryEmit(batch)) return true;
    this.overflow('Could not emit buffer');
    discardAll(batch, this.currentContext());
    return false;
  }
}
