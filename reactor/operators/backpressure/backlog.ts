import { Fuseable, POLL_ME } from '../../core/fusion.ts';
import { dropValue } from '../../core/mishaps.ts';
import type { Subscription } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';

/** The base of operators that request everything, and queue what downstream is not yet ready for. */
export abstract class Backlog<T> extends Relay<T> {
  protected readonly queue = new Queue<T>();
  protected fusion: number = Fuseable.NONE;
  /** Whether downstream has cancelled or has been sent its ending. */
  protected closed = false;
  private requested = 0;
  private draining = false;
  private failure: Error | undefined = undefined;

  /** Whether an error waits behind the queued values. If not, it overtakes them and they are discarded. */
  protected abstract readonly delaysError: boolean;

  /** Queues a value, or deals with the lack of room. */
  protected abstract admit(value: T): void;

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    if (this.closed === true) return this.discard(value);
    try {
      this.admit(value);
    } catch (thrown) {
      return this.fail(thrown, value);
    }
    this.drain();
  }

  protected override error(error: Error): void {
    this.failure = error;
    this.drain();
  }

  protected override complete(): void {
    this.drain();
  }

  override request(count: number): void {
    this.requested += count;
    this.drain();
  }

  override cancel(): void {
    if (this.closed) return;
    this.closed = true;
    this.upstream.cancel();
    // A fused consumer owns the queue, and clears it itself.
    if (this.fusion === Fuseable.NONE) this.clear();
  }

  poll(): T | undefined {
    return this.queue.poll();
  }

  /** Lets go of whatever is still held. */
  clear(): void {
    while (this.queue.size > 0) this.discard(this.poll());
  }

  protected drain(): void {
    if (this.draining === true || this.closed === true) return;
    this.draining = true;
    if (this.fusion === Fuseable.ASYNC) this.downstream.onNext(POLL_ME);
    else this.emit();
    this.draining = false;
    if (
      this.done === true &&
      !this.closed &&
      (this.queue.size === 0 || this.fusion === Fuseable.ASYNC || this.errorOvertakes())
    ) {
      this.close();
    }
  }

  private emit(): void {
    while (this.requested > 0 && this.queue.size > 0 && !this.errorOvertakes()) {
      this.requested--;
      this.downstream.onNext(this.poll() as T);
    }
  }

  private errorOvertakes(): boolean {
    return this.failure !== undefined && !this.delaysError;
  }

  private close(): void {
    this.closed = true;
    if (this.fusion === Fuseable.NONE) this.clear();
    if (this.failure) this.downstream.onError(this.failure);
    else this.downstream.onComplete();
  }
}
