import { Branch } from '../../core/branch.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';

/** Combines each value with the latest value of `other`, and skips those that come before `other` has one. */
export class WithLatestFrom<T, U, R> extends Relay<T, R> {
  private latest: U | undefined = undefined;
  private subscribed = false;
  private readonly side: Branch<U>;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly combine: (value: T, latest: U) => R,
  ) {
    super(downstream);
    this.side = new Branch<U>(
      downstream,
      {
        next: (value) => void (this.latest = value),
        error: (error) => {
          this.interrupt();
          this.onError(error);
        },
        complete: () => {
          if (this.latest !== undefined) return;
          this.interrupt();
          this.onComplete();
        },
      },
      Infinity,
    );
  }

  /** Subscribes to `other`. This comes before the main source, so that a value it has ready is not missed. */
  watch(other: Source<U>): this {
    other.subscribe(this.side);
    return this;
  }

  override onSubscribe(upstream: Subscription): void {
    this.subscribed = true;
    if (this.done) upstream.cancel();
    else super.onSubscribe(upstream);
  }

  protected override next(value: T): void {
    if (this.latest === undefined) this.upstream.request(1);
    else this.downstream.onNext(this.combine(value, this.latest));
  }

  protected override error(error: Error): void {
    this.side.cancel();
    super.error(error);
  }

  protected override complete(): void {
    this.side.cancel();
    super.complete();
  }

  override cancel(): void {
    super.cancel();
    this.side.cancel();
  }

  /** Prepares for an ending that comes from the side, perhaps before the main source has been subscribed to. */
  private interrupt(): void {
    // The side has ended by itself, so it is owed no cancel.
    this.side.cancelled = true;
    if (this.subscribed) this.upstream.cancel();
    else if (!this.done) this.downstream.onSubscribe(INERT);
  }
}
