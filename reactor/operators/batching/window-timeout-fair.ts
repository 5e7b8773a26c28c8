import { discardAll, dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable, Publisher } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Worker } from '../../schedulers/scheduler.ts';
import { Unicast } from '../../sinks/unicast.ts';
import type { BatchLimits } from './buffer-timeout.ts';
import { pushTo, type Wrap } from './windows.ts';

/** The newest window, and how far along it is. */
class Slot<T> {
  readonly window = new Unicast<T>();
  sent = false;
  /** Whether it is full or old enough, and closes as soon as it has been sent. */
  due = false;
  received = 0;
  /** Values that it took and that have yet to be replaced by a request. */
  owed = 0;
}

/** Like `WindowTimeout`, but a window waits until it is requested, and upstream is asked only for what fills it. */
export class FairWindowTimeout<T> extends Relay<T, Publisher<T>> {
  private readonly worker: Worker;
  private timer: Disposable | undefined = undefined;
  private slot: Slot<T> | undefined = undefined;
  private windowsWanted = 0;
  private failure: Error | undefined = undefined;
  private closed = false;
  private draining = false;
  private missed = false;
  /** What to request once the newest window has been offered. */
  private toRequest: number;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly limits: BatchLimits,
    private readonly wrap: Wrap<T>,
  ) {
    super(downstream);
    this.worker = limits.scheduler.createWorker();
    this.toRequest = limits.maxSize;
  }

  protected next(value: T): void {
    const { slot } = this;
    if (this.closed || !slot) return this.discard(value);
    const unread = slot.window.cancelled;
    if (!unread) slot.owed++;
    if (++slot.received === this.limits.maxSize) slot.due = true;
    pushTo(slot.window, value);
    if (unread) this.upstream.request(1);
    if (slot.due) this.drain();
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
    this.windowsWanted += count;
    this.drain();
  }

  override cancel(): void {
    if (this.closed) return;
    this.closed = true;
    this.worker.dispose();
    super.cancel();
    const { slot } = this;
    if (slot?.sent) slot.window.tryEmitComplete();
    else if (slot) discardAll(takeAll(slot.window), this.currentContext());
  }

  private readonly expire = (): void => {
    if (this.slot) this.slot.due = true;
    this.drain();
  };

  private drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    while (this.missed && !this.closed) {
      this.missed = false;
      this.advance();
    }
    this.draining = false;
    this.requestMore();
  }

  // Outside the drain loop, so that windows can rotate while a synchronous source answers.
  private requestMore(): void {
    if (!this.slot || this.toRequest === 0 || this.closed || this.done) return;
    const count = this.toRequest;
    this.toRequest = 0;
    this.upstream.request(count);
  }

  private advance(): void {
    if (!this.slot && !this.done && this.windowsWanted > 0) this.openSlot();
    const { slot } = this;
    if (slot && !slot.sent && this.windowsWanted > 0) {
      slot.sent = true;
      this.windowsWanted--;
      this.downstream.onNext(this.wrap(slot.window));
    }
    if (this.closed) return;
    if (this.done) return slot?.sent === false ? undefined : this.finish();
    if (slot?.sent && slot.due) this.rotate(slot);
  }

  private rotate(slot: Slot<T>): void {
    this.toRequest += slot.owed;
    this.openSlot();
    slot.window.tryEmitComplete();
    this.missed = true;
  }

  private openSlot(): void {
    this.slot = new Slot();
    this.timer?.dispose();
    try {
      this.timer = this.worker.schedule(this.expire, this.limits.maxTime);
    } catch (refusal) {
      this.fail(refusal);
    }
  }

  private finish(): void {
    this.closed = true;
    if (this.failure) {
      this.slot?.window.tryEmitError(this.failure);
      return this.downstream.onError(this.failure);
    }
    this.slot?.window.tryEmitComplete();
    this.downstream.onComplete();
  }
}

function* takeAll<T>(window: Unicast<T>): Iterable<T> {
  while (!window.isEmpty()) yield window.poll() as T;
}
