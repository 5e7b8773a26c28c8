import { Fuseable } from '../../core/fusion.ts';
import { continuableError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Pending, Source } from '../../core/source.ts';
import { ConcatInner, type ConcatParent } from './concat-inner.ts';
import { innerError, type InnerMapper } from './inner.ts';
import { Queueing } from './queueing.ts';

/** When an error is signalled: at once, when the current inner has ended, or when everything has. */
export type ErrorMode = 'immediate' | 'boundary' | 'end';

/** A `concatMap` that has the next values ready by the time an inner ends. */
export class PrefetchingConcatMap<T, R> extends Queueing<T, R> implements ConcatParent {
  private readonly inner: ConcatInner<R>;
  private innerActive = false;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mapper: InnerMapper<T, R>,
    prefetch: number,
    private readonly errorMode: ErrorMode,
  ) {
    super(downstream, prefetch, Fuseable.ANY | Fuseable.THREAD_BARRIER);
    this.inner = new ConcatInner(downstream, this);
  }

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    if (this.inbox.fusion === Fuseable.SYNC) this.drain();
  }

  override onError(error: Error): void {
    if (this.errorMode !== 'immediate') return super.onError(error);
    this.inner.cancel();
    this.failNow(error);
  }

  innerFailed(failure: Error): void {
    const error = innerError(failure, this.currentContext(), this.inbox.upstream);
    if (error && this.errorMode !== 'end') {
      this.inbox.upstream.cancel();
      return this.failNow(error);
    }
    if (error) this.hold(error);
    this.innerComplete();
  }

  innerComplete(): void {
    this.innerActive = false;
    this.drain();
  }

  override request(count: number): void {
    this.inner.request(count);
  }

  protected onCancel(): void {
    this.inner.cancel();
    this.inbox.upstream.cancel();
    this.inbox.discardAll(this.currentContext());
  }

  protected drainOnce(): void {
    while (!this.stopped && !this.innerActive) {
      if (this.error && this.errorMode !== 'end') return this.failNow();
      let value: T | undefined;
      try {
        value = this.inbox.poll();
      } catch (thrown) {
        return this.failNow(operatorError(thrown, this.inbox.upstream));
      }
      if (value === undefined) return this.done ? this.finish() : undefined;
      this.follow(value);
    }
  }

  private follow(value: T): void {
    let source: Source<R>;
    try {
      source = this.mapper(value);
    } catch (thrown) {
      this.discard(value);
      const error = continuableError(thrown, value, this.currentContext(), this.inbox.upstream);
      return error ? this.failNow(error) : this.inbox.consumed();
    }
    this.inbox.consumed();
    this.innerActive = true;
    if (!source.call) return source.subscribe(this.inner);
    let result: R | Pending<R> | undefined;
    try {
      result = source.call();
    } catch (thrown) {
      const waits = this.errorMode === 'end';
      const error = continuableError(thrown, value, this.currentContext(), waits ? undefined : this.inbox.upstream);
      if (error) this.hold(error);
    }
    this.inner.followResult(result);
  }

  private failNow(error?: Error): void {
    if (error) this.hold(error);
    if (this.stopped) return;
    this.finish();
    if (this.errorMode === 'immediate') this.inbox.discardAll(this.currentContext());
  }
}
