import { Fuseable } from '../../core/fusion.ts';
import { queueFull, type Inbox } from '../../core/inbox.ts';
import { dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Multicast } from '../../sinks/multicast.ts';

/** The engine of both forms of `publish`: one upstream, read at the pace of the slowest subscriber. */
export abstract class PrefetchingMulticast<T> extends Multicast<T> implements CoreSubscriber<T> {
  protected done = false;

  constructor(
    protected readonly inbox: Inbox<T>,
    private readonly wantedFusion: number,
  ) {
    super();
  }

  onSubscribe(upstream: Subscription): void {
    if (this.closed) return upstream.cancel();
    if (this.inbox.open(upstream, this.wantedFusion) === Fuseable.SYNC) return this.onComplete();
    this.inbox.start();
  }

  onNext(value: T): void {
    if (this.done === true) return value === undefined ? undefined : dropValue(value);
    if (this.inbox.offer(value)) this.drain();
    else this.onError(operatorError(queueFull(), this.inbox.upstream, value));
  }

  onError(error: Error): void {
    if (this.done || this.closed) return dropError(error);
    this.error = error;
    this.onComplete();
  }

  onComplete(): void {
    this.done = true;
    this.drain();
  }

  /** Sends the next value to everyone. Returns false if there was none to send. */
  protected sendNext(): boolean {
    if (this.closed === true || this.error !== undefined) return false;
    let value: T | undefined;
    try {
      value = this.inbox.poll();
    } catch (thrown) {
      this.error = operatorError(thrown, this.inbox.upstream);
    }
    if (value !== undefined) this.broadcast(value);
    return value !== undefined;
  }

  /** Passes the ending on if it is due, and returns whether the sequence is over. An error jumps the queue. */
  protected closeIfEnded(): boolean {
    if (this.closed === true) return true;
    if (this.error === undefined && (this.done === false || !this.inbox.isEmpty())) return false;
    this.close();
    return true;
  }
}
