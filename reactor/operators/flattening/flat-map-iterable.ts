import { Fuseable, type QueueSubscription } from '../../core/fusion.ts';
import { continuableError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import { Flattened, type InnerMapper } from './inner.ts';
import { Queueing } from './queueing.ts';

/** Emits the elements of an iterable for each value. `mapper` gives that iterable as a `fromIterable` source. */
export function flatMapIterable<T, R>(
  upstream: Source<T>,
  mapper: InnerMapper<T, R>,
  prefetch: number,
  continues = true,
): Source<R> {
  return new Flattened(upstream, mapper, (down) => new FlatMapIterable(down, mapper, prefetch), continues, prefetch);
}

class FlatMapIterable<T, R> extends Queueing<T, R> implements QueueSubscription<R> {
  /** The rest of the current iterable. It is never empty. */
  private elements: QueueSubscription<R> | undefined = undefined;
  private polledByDownstream = false;
  /** Subscribes to an iterable only to get hold of its subscription, which is then polled. */
  private readonly opener: CoreSubscriber<R> = {
    currentContext: () => this.currentContext(),
    onSubscribe: (elements) =>
      void (this.elements = elements === INERT ? undefined : (elements as QueueSubscription<R>)),
    onNext() {},
    onError(error) {
      throw error;
    },
    onComplete() {},
  };

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mapper: InnerMapper<T, R>,
    prefetch: number,
  ) {
    super(downstream, prefetch, Fuseable.ANY);
  }

  protected onCancel(): void {
    this.inbox.upstream.cancel();
    if (this.polledByDownstream) this.clear();
    else this.drain();
  }

  get offeredFusion(): number {
    return this.inbox.fusion & Fuseable.SYNC;
  }

  requestFusion(wanted: number): number {
    this.polledByDownstream = (wanted & this.offeredFusion) !== 0;
    return wanted & this.offeredFusion;
  }

  poll(): R | undefined {
    if (!this.advance()) return undefined;
    const value = this.elements?.poll();
    this.closeIfUsedUp();
    return value;
  }

  isEmpty(): boolean {
    return this.elements === undefined && this.inbox.isEmpty();
  }

  clear(): void {
    const { elements } = this;
    this.elements = undefined;
    this.inbox.discardAll(this.currentContext());
    elements?.clear();
  }

  protected drainOnce(): void {
    if (this.polledByDownstream) return;
    try {
      this.emit();
    } catch (thrown) {
      this.hold(operatorError(thrown, this.inbox.upstream));
    }
    // After an error, what a fused upstream has not yet produced is not this operator's to discard.
    if (this.stopped || (this.error && this.inbox.fusion !== Fuseable.SYNC)) this.clear();
    if (!this.stopped && (this.error || (this.done && this.isEmpty()))) this.finish();
  }

  private emit(): void {
    while (!this.stopped && !this.error && this.advance() && this.requested > 0) {
      this.requested--;
      this.downstream.onNext(this.elements?.poll() as R);
      if (!this.stopped) this.closeIfUsedUp();
    }
  }

  /** Opens iterables until one has an element, and says whether one was found. */
  private advance(): boolean {
    while (this.elements === undefined) {
      const value = this.stopped || this.error ? undefined : this.inbox.poll();
      if (value === undefined) return false;
      try {
        this.mapper(value).subscribe(this.opener);
      } catch (thrown) {
        this.discard(value);
        const error = continuableError(thrown, value, this.currentContext(), this.inbox.upstream);
        if (error && this.polledByDownstream) throw error;
        if (error) return (this.hold(error), false);
      }
      if (this.elements === undefined) this.inbox.consumed();
    }
    return true;
  }

  private closeIfUsedUp(): void {
    if (!this.elements?.isEmpty()) return;
    this.elements = undefined;
    this.inbox.consumed();
  }
}
