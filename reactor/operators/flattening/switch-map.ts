import type { Context } from '../../core/context.ts';
import { dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import { Draining } from './draining.ts';
import { Flattened, type InnerMapper } from './inner.ts';

/** Follows the inner of the latest value, and cancels the one before. */
export function switchMap<T, R>(upstream: Source<T>, mapper: InnerMapper<T, R>): Source<R> {
  return new Flattened(upstream, mapper, (downstream) => new SwitchMap(downstream, mapper), false, Infinity);
}

class SwitchMap<T, R> extends Draining<R> implements CoreSubscriber<T> {
  private upstream = INERT;
  private done = false;
  private inner: SwitchInner<R> | undefined = undefined;
  /** A value that came while another was being emitted. Its inner starts once that call has returned. */
  private latest: T | undefined = undefined;
  private emitting = false;
  /** Demand that the inner has not heard of. While it still owes values, it hears only after the next one. */
  private unforwarded = 0;
  /** Whether demand has been added to since it last ran out. The first such request waits for one more value. */
  private toppedUp = false;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mapper: InnerMapper<T, R>,
  ) {
    super(downstream);
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this);
    upstream.request(Infinity);
  }

  onNext(value: T): void {
    if (this.done) return dropValue(value);
    if (this.stopped) return this.discard(value);
    this.discard(this.latest);
    this.latest = value;
    this.cancelInner();
    this.drain();
  }

  onError(error: Error): void {
    this.done = true;
    this.hold(error);
    this.cancelInner();
    this.drain();
  }

  onComplete(): void {
    this.done = true;
    this.drain();
  }

  override request(count: number): void {
    if (this.requested === Infinity) return;
    const idle = this.requested === 0;
    this.requested += count;
    this.unforwarded += count;
    this.toppedUp = !idle;
    if (idle) this.forwardDemand();
  }

  protected onCancel(): void {
    this.cancelInner();
    if (!this.done) this.upstream.cancel();
    this.drain();
  }

  innerSubscribed(inner: SwitchInner<R>): void {
    if (inner !== this.inner) return inner.subscription.cancel();
    this.unforwarded = this.requested;
    this.forwardDemand();
  }

  innerNext(inner: SwitchInner<R>, value: R): void {
    if (inner !== this.inner) return this.discard(value);
    const { toppedUp } = this;
    this.emitting = true;
    this.downstream.onNext(value);
    this.emitting = false;
    this.requested--;
    if (inner !== this.inner) this.drain();
    else if (toppedUp || this.requested === this.unforwarded) this.forwardDemand();
  }

  innerEnded(inner: SwitchInner<R>, error?: Error): void {
    if (inner !== this.inner) return error && dropError(error);
    this.inner = undefined;
    if (error && !this.done) this.upstream.cancel();
    if (error) this.hold(error);
    this.drain();
  }

  protected drainOnce(): void {
    if (this.emitting) return;
    const value = this.latest;
    this.latest = undefined;
    if (this.stopped || this.error) this.discard(value);
    else if (value !== undefined) this.follow(value);
    if (!this.stopped && (this.error || (this.done && !this.inner && this.latest === undefined))) this.finish();
  }

  private follow(value: T): void {
    let source: Source<R>;
    try {
      source = this.mapper(value);
    } catch (thrown) {
      return this.hold(operatorError(thrown, this.upstream, value));
    }
    if (!this.stopped && this.latest === undefined) source.subscribe((this.inner = new SwitchInner(this)));
  }

  private forwardDemand(): void {
    const count = this.unforwarded;
    this.unforwarded = 0;
    if (count > 0) this.inner?.subscription.request(count);
  }

  private cancelInner(): void {
    const { inner } = this;
    this.inner = undefined;
    inner?.subscription.cancel();
  }
}

class SwitchInner<R> implements CoreSubscriber<R> {
  subscription = INERT;

  constructor(
    private readonly parent: Pick<
      SwitchMap<unknown, R>,
      'currentContext' | 'innerSubscribed' | 'innerNext' | 'innerEnded'
    >,
  ) {}

  currentContext(): Context {
    return this.parent.currentContext();
  }

  onSubscribe(subscription: Subscription): void {
    this.subscription = subscription;
    this.parent.innerSubscribed(this);
  }

  onNext(value: R): void {
    this.parent.innerNext(this, value);
  }

  onError(error: Error): void {
    this.parent.innerEnded(this, error);
  }

  onComplete(): void {
    this.parent.innerEnded(this);
  }
}
