import { nullElement } from '../../core/checks.ts';
import { deliver, deliverEach } from '../../core/deliver.ts';
import { Fuseable } from '../../core/fusion.ts';
import type { ConditionalSubscriber, CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Stepwise } from '../../core/stepwise.ts';

// A local constant is quicker to read than an imported one.
const { ASYNC } = Fuseable;

/** Replaces each value with the mapper's result. */
export class MapValues<T, R> extends Stepwise<T, R> {
  constructor(
    downstream: CoreSubscriber<R>,
    readonly mapper: (value: T) => R,
  ) {
    super(downstream, false);
  }

  protected step(value: T): R {
    const { mapper } = this;
    const result = mapper(value);
    if (result !== null && result !== undefined) return result;
    throw this.noResult(result as null | undefined);
  }

  noResult(result: null | undefined): Error {
    return nullElement(result, 'map', 'Return a value from the mapper, or use mapNotNull to skip it.');
  }

  onRun(run: Run<T>): void {
    const mapped = run.mappedBy(this);
    if (mapped === undefined) deliverEach(run, this);
    else deliver(mapped, this.downstream);
  }

  // The rest does what the base classes do. As the commonest operator, `map` has its own for speed: see Relay.

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this);
  }

  override request(count: number): void {
    this.upstream.request(count);
  }

  override onComplete(): void {
    if (this.done === true) return;
    this.done = true;
    this.downstream.onComplete();
  }

  override onNext(value: T): void {
    if (this.done === true || this.fusion === ASYNC) return super.onNext(value);
    let result: R;
    try {
      result = this.step(value);
    } catch (thrown) {
      return this.sendFailed(thrown, value) ? undefined : this.upstream.request(1);
    }
    this.downstream.onNext(result);
  }

  override tryOnNext(value: T, mayDecline = this.downstreamIsConditional): boolean {
    if (this.done === true || mayDecline === false) return super.tryOnNext(value, mayDecline);
    let result: R;
    try {
      result = this.step(value);
    } catch (thrown) {
      return this.sendFailed(thrown, value);
    }
    return (this.downstream as ConditionalSubscriber<R>).tryOnNext(result);
  }
}
