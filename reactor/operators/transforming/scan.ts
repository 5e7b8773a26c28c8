import { checkElement } from '../../core/checks.ts';
import { dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { Arbiter } from '../../core/subscriptions.ts';
import { RETURN_TOTAL } from '../aggregating/reduce.ts';

/** Emits the running total. The first value is the first total. */
export class Scan<T, A> extends Relay<T, A> {
  protected total: A | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<A>,
    private readonly accumulator: (total: A, value: T) => A,
  ) {
    super(downstream);
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    const { total, accumulator } = this;
    try {
      this.total =
        total === undefined ? (value as unknown as A) : checkElement(accumulator(total, value), 'scan', RETURN_TOTAL);
    } catch (thrown) {
      return this.fail(thrown, value);
    }
    this.downstream.onNext(this.total);
  }
}

/** Emits a seed on the first request, and only then subscribes to the source for the running total. */
export class SeededScan<T, A> extends Scan<T, A> {
  private readonly arbiter = new Arbiter();
  private requested = false;
  private waitingSource: Source<T> | undefined = undefined;

  start(source: Source<T>, initial: () => A): void {
    this.upstream = this.arbiter;
    this.downstream.onSubscribe(this);
    try {
      this.total = checkElement(initial(), 'scanWith', 'Return the starting value from the supplier.');
    } catch (thrown) {
      return this.onError(operatorError(thrown));
    }
    this.waitingSource = source;
    if (this.requested) this.emitSeed();
  }

  override onSubscribe(upstream: Subscription): void {
    this.arbiter.switchTo(upstream);
  }

  override request(count: number): void {
    this.requested = true;
    this.arbiter.request(count);
    this.emitSeed();
  }

  private emitSeed(): void {
    const source = this.waitingSource;
    if (!source || this.arbiter.cancelled) return;
    this.waitingSource = undefined;
    this.arbiter.produced(1);
    this.downstream.onNext(this.total as A);
    if (!this.arbiter.cancelled) source.subscribe(this);
  }
}
