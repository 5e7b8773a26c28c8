import { discardAll, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import { lackOfRequests } from '../timing/paced.ts';
import { OpenBatch, type Batch } from './batch.ts';
import type { Cut } from './cut.ts';

/** Ends a buffer at each value that the predicate picks. It requests one value at a time while buffers are wanted. */
export class BufferPredicate<T> extends Relay<T, Batch<T>> {
  readonly conditional = true;
  private readonly open = new OpenBatch<T>(() => []);
  private buffersWanted = 0;
  private valuesExpected = 0;

  constructor(
    downstream: CoreSubscriber<Batch<T>>,
    private readonly picks: (value: T) => boolean,
    private readonly cut: Cut,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    if (!this.tryOnNext(value)) this.upstream.request(1);
  }

  tryOnNext(value: T): boolean {
    if (this.done) return (dropValue(value), true);
    try {
      this.place(value, this.picks(value));
    } catch (thrown) {
      this.fail(thrown, value);
      this.discard(value);
      return true;
    }
    if (--this.valuesExpected > 0 || this.buffersWanted === 0) return true;
    this.valuesExpected = 1;
    return false;
  }

  protected override error(error: Error): void {
    this.open.discard(this.currentContext());
    super.error(error);
  }

  protected override complete(): void {
    if (this.open.size > 0 && this.buffersWanted === 0) return;
    this.flush();
    super.complete();
  }

  override request(count: number): void {
    this.buffersWanted += count;
    this.valuesExpected += count;
    if (this.done && this.open.size > 0) this.complete();
    else this.upstream.request(count);
  }

  override cancel(): void {
    this.open.discard(this.currentContext());
    super.cancel();
  }

  private place(value: T, picked: boolean): void {
    if (!picked) return void this.open.add(value);
    if (this.cut === 'after') this.open.add(value);
    const batch = this.open.take();
    if (this.cut === 'before') this.open.add(value);
    if (batch) this.emit(batch);
  }

  private flush(): void {
    const batch = this.open.take();
    if (batch) this.emit(batch);
  }

  private emit(batch: Batch<T>): void {
    if (this.buffersWanted > 0) {
      this.buffersWanted--;
      return this.downstream.onNext(batch);
    }
    this.upstream.cancel();
    discardAll(batch, this.currentContext());
    this.onError(lackOfRequests('Could not emit buffer'));
  }
}
