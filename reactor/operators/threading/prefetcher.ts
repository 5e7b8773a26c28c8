import type { Context } from '../../core/context.ts';
import { Fuseable, POLL_ME } from '../../core/fusion.ts';
import { queueFull, type Inbox } from '../../core/inbox.ts';
import { keepSubclassFast } from '../../core/keep-fast.ts';
import { discard, dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';

/** The receiving half of `publishOn` and `parallel`: it queues values and the ending, for another thread to pick up. */
export abstract class Prefetcher<T> implements CoreSubscriber<T> {
  /** Whether upstream will send nothing more. */
  protected done = false;
  protected failure: Error | undefined = undefined;
  /** Whether downstream has cancelled or has had its ending. */
  protected stopped = false;
  private cancelled = false;

  constructor(protected readonly inbox: Inbox<T>) {
    keepSubclassFast(new.target);
  }

  abstract currentContext(): Context;
  /** Called once upstream is known, to subscribe downstream and make the first request. */
  protected abstract start(): void;
  /** Called whenever there is something new to deliver. */
  protected abstract wake(): void;

  onSubscribe(upstream: Subscription): void {
    this.done = this.inbox.open(upstream, Fuseable.ANY | Fuseable.THREAD_BARRIER) === Fuseable.SYNC;
    this.start();
  }

  onNext(value: T): void {
    if (this.done) return value === POLL_ME ? undefined : dropValue(value);
    if (this.stopped) return value === POLL_ME ? this.clear() : this.discard(value);
    if (this.inbox.offer(value)) return this.wake();
    this.discard(value);
    this.onError(operatorError(queueFull(), this.inbox.upstream, value));
  }

  onError(error: Error): void {
    if (this.done || this.stopped) return dropError(error);
    this.failure = error;
    this.onComplete();
  }

  onComplete(): void {
    this.done = true;
    this.wake();
  }

  cancel(): void {
    if (this.cancelled) return;
    this.stopped = this.cancelled = true;
    this.inbox.upstream.cancel();
  }

  clear(): void {
    this.inbox.discardAll(this.currentContext());
  }

  protected discard(value: T | undefined): void {
    discard(value, this.currentContext());
  }
}
