import type { Context } from '../../core/context.ts';
import { continuableError, discard, dropError, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Pending, Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import { ConcatInner, type ConcatParent } from './concat-inner.ts';
import { PrefetchingConcatMap, type ErrorMode } from './concat-map-prefetching.ts';
import { Flattened, innerError, type InnerMapper } from './inner.ts';

/** Follows the inner of each value to its end before it turns to the next value. */
export function concatMap<T, R>(
  upstream: Source<T>,
  mapper: InnerMapper<T, R>,
  prefetch = 0,
  errorMode: ErrorMode = 'immediate',
): Source<R> {
  const attach = (downstream: CoreSubscriber<R>): CoreSubscriber<T> =>
    prefetch === 0
      ? new ConcatMap(downstream, mapper, errorMode === 'end')
      : new PrefetchingConcatMap(downstream, mapper, prefetch, errorMode);
  return new Flattened(upstream, mapper, attach, true, prefetch);
}

/** Needs no queue: it asks upstream for one value each time an inner has ended. */
class ConcatMap<T, R> implements CoreSubscriber<T>, Subscription, ConcatParent {
  private upstream = INERT;
  private readonly inner: ConcatInner<R>;
  private state: 'initial' | 'waiting' | 'inner' | 'lastInner' | 'ended' | 'cancelled' = 'initial';
  private error: Error | undefined = undefined;

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly mapper: InnerMapper<T, R>,
    private readonly delayError: boolean,
  ) {
    this.inner = new ConcatInner(downstream, this);
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this);
  }

  onNext(value: T): void {
    if (this.state === 'cancelled') return discard(value, this.currentContext());
    if (this.state !== 'waiting') return dropValue(value);
    this.state = 'inner';
    let source: Source<R>;
    let result: R | Pending<R> | undefined;
    try {
      source = this.mapper(value);
      result = source.call?.();
    } catch (thrown) {
      discard(value, this.currentContext());
      this.failed(continuableError(thrown, value, this.currentContext()), this.upstream);
      return this.innerComplete();
    }
    if (source.call) this.inner.followResult(result);
    else source.subscribe(this.inner);
  }

  onError(error: Error): void {
    this.failed(error, this.inner);
    this.onComplete();
  }

  onComplete(): void {
    if (this.state === 'inner') this.state = 'lastInner';
    else if (this.state === 'initial' || this.state === 'waiting') this.finish();
  }

  innerFailed(error: Error): void {
    this.failed(innerError(error, this.currentContext(), INERT), this.upstream);
    this.innerComplete();
  }

  innerComplete(): void {
    if (this.state === 'inner') this.requestNext();
    else if (this.state === 'lastInner') this.finish();
  }

  request(count: number): void {
    if (this.state === 'initial') this.requestNext();
    this.inner.request(count);
  }

  cancel(): void {
    const { state, error } = this;
    if (state === 'cancelled') return;
    this.state = 'cancelled';
    this.inner.cancel();
    if (state === 'ended') return;
    this.upstream.cancel();
    if (error) dropError(error);
  }

  private requestNext(): void {
    this.state = 'waiting';
    this.upstream.request(1);
  }

  /** Ends the sequence and cancels the `other` side, unless errors wait. Only the first error is kept. */
  private failed(error: Error | undefined, other: Subscription): void {
    if (!error) return;
    if (this.error || this.state === 'ended' || this.state === 'cancelled') return dropError(error);
    this.error = error;
    if (this.delayError) return;
    this.state = 'ended';
    other.cancel();
    this.downstream.onError(error);
  }

  private finish(): void {
    this.state = 'ended';
    if (this.error) this.downstream.onError(this.error);
    else this.downstream.onComplete();
  }
}
