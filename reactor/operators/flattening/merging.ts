import { queueFull } from '../../core/inbox.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { INERT } from '../../core/subscriptions.ts';
import { Draining } from './draining.ts';
import type { InnerMapper, MergeOptions } from './inner.ts';
import type { InnerParent, PrefetchingInner } from './prefetching-inner.ts';

/** The base of `flatMap` and `flatMapSequential`, which follow up to `concurrency` inners at once. */
export abstract class Merging<T, R> extends Draining<R> implements CoreSubscriber<T>, InnerParent<R> {
  protected upstream = INERT;
  /** Whether upstream has ended. */
  protected done = false;

  constructor(
    downstream: CoreSubscriber<R>,
    protected readonly mapper: InnerMapper<T, R>,
    protected readonly options: MergeOptions,
  ) {
    super(downstream);
  }

  abstract onNext(value: T): void;
  abstract innerFailed(inner: PrefetchingInner<R>, error: Error): void;
  abstract innerChanged(inner: PrefetchingInner<R>): void;

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this);
    upstream.request(this.options.concurrency);
  }

  onError(error: Error): void {
    if (this.done) return dropError(error);
    this.hold(error);
    this.onComplete();
  }

  onComplete(): void {
    this.done = true;
    this.drain();
  }

  innerNext(inner: PrefetchingInner<R>, value: R): void {
    if (inner.offer(value)) return this.innerChanged(inner);
    this.discard(value);
    inner.onError(operatorError(queueFull(), inner.upstream, value));
  }

  /** Whether nothing more may be emitted, after a cancel or an error that does not wait. */
  protected get interrupted(): boolean {
    return this.stopped || (this.error !== undefined && !this.options.delayError);
  }
}
