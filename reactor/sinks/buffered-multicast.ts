import { Queue } from '../core/queue.ts';
import { EmitResult } from './emit-result.ts';
import type { Emitter } from './emitter.ts';
import { Multicast } from './multicast.ts';

/** A sink whose values wait in one queue until there are subscribers and all have demand. An error jumps the queue. */
export class BufferedMulticast<T> extends Multicast<T> implements Emitter<T> {
  private readonly queue = new Queue<T>();
  private done = false;
  private used = false;

  /** @param autoCancel Whether it shuts down for good when its last subscriber leaves. */
  constructor(
    private readonly capacity: number,
    private readonly autoCancel: boolean,
  ) {
    super();
  }

  tryEmitNext(value: T): EmitResult {
    if (this.done) return EmitResult.FAIL_TERMINATED;
    // As in Reactor, a sink that has been used does not report that it has shut down: it fills up and overflows.
    if (this.closed && !this.used) return EmitResult.FAIL_CANCELLED;
    this.used = true;
    if (this.queue.size >= this.capacity) {
      return this.audience.size === 0 && !this.closed ? EmitResult.FAIL_ZERO_SUBSCRIBER : EmitResult.FAIL_OVERFLOW;
    }
    this.queue.offer(value);
    this.drain();
    return EmitResult.OK;
  }

  tryEmitError(error: Error): EmitResult {
    if (!this.done) this.error = error;
    return this.tryEmitComplete();
  }

  tryEmitComplete(): EmitResult {
    if (this.done) return EmitResult.FAIL_TERMINATED;
    this.done = true;
    this.drain();
    return EmitResult.OK;
  }

  protected override deserted(): void {
    if (this.autoCancel) this.close();
  }

  protected override deliver(): void {
    const { queue } = this;
    while (queue.size > 0 && this.audience.size > 0 && this.starved === 0 && !this.error) {
      this.broadcast(queue.poll() as T);
    }
    if (!this.closed && (this.error || (this.done && queue.size === 0))) this.close();
  }

  protected override close(): void {
    this.queue.takeAll();
    super.close();
  }
}
