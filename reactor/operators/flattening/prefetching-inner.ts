import type { Context } from '../../core/context.ts';
import { Fuseable } from '../../core/fusion.ts';
import { Inbox } from '../../core/inbox.ts';
import { discard, dropError, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';

/** The operator that a {@link PrefetchingInner} reports to. */
export interface InnerParent<R> {
  currentContext(): Context;
  innerNext(inner: PrefetchingInner<R>, value: R): void;
  innerFailed(inner: PrefetchingInner<R>, error: Error): void;
  /** The inner has ended, or has values to poll. */
  innerChanged(inner: PrefetchingInner<R>): void;
}

/** Subscribes to one of several inners that run at once, and keeps its values until their turn comes. */
export class PrefetchingInner<R> extends Inbox<R> implements CoreSubscriber<R> {
  /** Whether no more values will arrive. Some may still be waiting. */
  done = false;
  /** Where the parent keeps this inner. */
  slot = 0;
  private cancelled = false;

  constructor(
    private readonly parent: InnerParent<R>,
    prefetch: number,
  ) {
    super(prefetch);
  }

  currentContext(): Context {
    return this.parent.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    if (this.cancelled) return upstream.cancel();
    if (this.open(upstream, Fuseable.ANY | Fuseable.THREAD_BARRIER) === Fuseable.SYNC) this.onComplete();
    else this.start();
  }

  onNext(value: R): void {
    if (this.fusion === Fuseable.ASYNC) {
      if (!this.done && !this.cancelled) this.parent.innerChanged(this);
    } else if (this.done) dropValue(value);
    else if (this.cancelled) discard(value, this.currentContext());
    else this.parent.innerNext(this, value);
  }

  onError(error: Error): void {
    if (this.done || this.cancelled) return dropError(error);
    this.done = true;
    this.parent.innerFailed(this, error);
  }

  onComplete(): void {
    if (this.done || this.cancelled) return;
    this.done = true;
    this.parent.innerChanged(this);
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.upstream.cancel();
  }
}
