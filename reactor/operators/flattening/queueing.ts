import { Fuseable } from '../../core/fusion.ts';
import { Inbox, queueFull } from '../../core/inbox.ts';
import { dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Draining } from './draining.ts';

/** The base of operators that prefetch from upstream, and work through its values one at a time. */
export abstract class Queueing<T, R> extends Draining<R> implements CoreSubscriber<T> {
  protected readonly inbox: Inbox<T>;
  /** Whether no more values will arrive. Some may still be waiting. */
  protected done = false;

  constructor(
    downstream: CoreSubscriber<R>,
    prefetch: number,
    private readonly wantedFusion: number,
  ) {
    super(downstream);
    this.inbox = new Inbox(prefetch);
  }

  onSubscribe(upstream: Subscription): void {
    this.done = this.inbox.open(upstream, this.wantedFusion) === Fuseable.SYNC;
    this.downstream.onSubscribe(this);
    this.inbox.start();
  }

  onNext(value: T): void {
    if (this.inbox.fusion === Fuseable.ASYNC) return this.drain();
    if (this.done) return dropValue(value);
    if (this.stopped) return this.discard(value);
    if (this.inbox.offer(value)) return this.drain();
    this.onError(operatorError(queueFull(), this.inbox.upstream, value));
    this.discard(value);
  }

  onError(error: Error): void {
    this.hold(error);
    this.onComplete();
  }

  onComplete(): void {
    this.done = true;
    this.drain();
  }
}
