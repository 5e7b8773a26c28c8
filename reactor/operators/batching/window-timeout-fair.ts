import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import { Unicast } from '../../sinks/unicast.ts';
import type { BatchLimits } from './buffer-timeout.ts';
import { FairBatching } from './fair-batching.ts';
import { pushTo, type Wrap } from './windows.ts';

/** The newest window, and how far along it is. */
class Slot<T> {
  readonly window = new Unicast<T>();
  sent = false;
  received = 0;
  /** Values that it took and that have yet to be replaced by a request. */
  owed = 0;
}

/** Like `WindowTimeout`, but a window waits until it is requested, and upstream is asked only for what fills it. */
export class FairWindowTimeout<T> extends FairBatching<T, Publisher<T>> {
  private slot: Slot<T> | undefined = undefined;
  /** What to request once the newest window has been offered. */
  private toRequest: number;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    limits: BatchLimits,
    private readonly wrap: Wrap<T>,
  ) {
    super(downstream, limits);
    this.toRequest = limits.maxSize;
  }

  protected override next(value: T): void {
    const { slot } = this;
    if (this.closed || !slot) return this.discard(value);
    const unread = slot.window.cancelled;
    if (!unread) slot.owed++;
    slot.received++;
    pushTo(slot.window, value);
    if (unread) this.upstream.request(1);
    if (slot.received >= this.limits.maxSize) this.drain();
  }

  override cancel(): void {
    if (this.closed) return;
    super.cancel();
    const { slot } = this;
    if (slot?.sent) return void slot.window.tryEmitComplete();
    while (slot && !slot.window.isEmpty()) this.discard(slot.window.poll());
  }

  protected override drain(): void {
    super.drain();
    // Requested outside the loop, so that windows can rotate while a synchronous source answers.
    if (this.draining || !this.slot || this.toRequest === 0 || this.closed || this.done) return;
    const count = this.toRequest;
    this.toRequest = 0;
    this.upstream.request(count);
  }

  protected advance(): void {
    if (!this.slot && !this.done && this.batchesWanted > 0) this.openSlot();
    const { slot } = this;
    if (slot && !slot.sent) {
      if (this.batchesWanted === 0) return;
      slot.sent = true;
      this.batchesWanted--;
      this.downstream.onNext(this.wrap(slot.window));
    }
    if (this.closed) return;
    if (this.done) this.finish();
    else if (slot && (this.overdue || slot.received >= this.limits.maxSize)) this.rotate(slot);
  }

  protected override finish(): void {
    this.closed = true;
    if (this.failure) this.slot?.window.tryEmitError(this.failure);
    else this.slot?.window.tryEmitComplete();
    super.finish();
  }

  private rotate(slot: Slot<T>): void {
    this.toRequest += slot.owed;
    this.openSlot();
    slot.window.tryEmitComplete();
    this.drain();
  }

  private openSlot(): void {
    this.startTimer();
    this.slot = new Slot();
  }
}
