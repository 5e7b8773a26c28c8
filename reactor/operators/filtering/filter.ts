import { deliver, deliverEach } from '../../core/deliver.ts';
import { Fuseable } from '../../core/fusion.ts';
import { dropValue, wantsDiscards } from '../../core/mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** Passes on the values that satisfy the predicate, and discards the others. */
export class Filter<T> extends Stepwise<T> {
  private readonly discards = wantsDiscards(this.currentContext());

  constructor(
    downstream: CoreSubscriber<T>,
    readonly predicate: (value: T) => boolean,
  ) {
    super(downstream, true);
  }

  protected step(value: T): T | undefined {
    const { predicate } = this;
    if (predicate(value)) return value;
    if (this.discards === true) this.discard(value);
    return undefined;
  }

  onRun(run: Run<T>): void {
    // A run does not discard what it skips.
    const filtered = this.discards === true ? undefined : run.filteredBy(this);
    if (filtered === undefined) deliverEach(run, this);
    else deliver(filtered, this.downstream);
  }

  // These two do what the base class does. `filter` has its own for speed: see Relay.

  override onNext(value: T): void {
    if (this.fusion === Fuseable.ASYNC) super.onNext(value);
    else if (this.tryOnNext(value, false) === false) this.upstream.request(1);
  }

  override tryOnNext(value: T, mayDecline = this.downstreamIsConditional): boolean {
    if (this.done === true) return (dropValue(value), true);
    try {
      if (this.step(value) === undefined) return this.done;
    } catch (thrown) {
      return this.sendFailed(thrown, value);
    }
    if (mayDecline === true) return (this.downstream as ConditionalSubscriber<T>).tryOnNext(value);
    this.downstream.onNext(value);
    return true;
  }

  protected override stepFailed(thrown: unknown, value: T): Error | undefined {
    const error = super.stepFailed(thrown, value);
    this.discard(value);
    return error;
  }
}
