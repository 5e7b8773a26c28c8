import { nullElement } from '../../core/checks.ts';
import { deliverEach } from '../../core/deliver.ts';
import { dropValue, wantsDiscards } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Accumulate } from './aggregate.ts';

/** The advice for an accumulator that returned nothing. */
export const RETURN_TOTAL = 'Return the new total from the accumulator.';

/** Folds the values into one. With no seed, the first value is the first total. */
export class Reduce<T, A> extends Accumulate<T, A> {
  private readonly seeded: boolean;
  private readonly discards = wantsDiscards(this.currentContext());

  constructor(
    downstream: CoreSubscriber<A>,
    private readonly accumulator: (total: A, value: T) => A,
    seed?: A,
  ) {
    super(downstream);
    this.held = seed;
    this.seeded = seed !== undefined;
  }

  override request(): void {
    // Without a seed, Reactor passes every request on, not just the first.
    if (!this.seeded && this.answer.requested) this.upstream.request(Infinity);
    else super.request();
  }

  onRun(run: Run<T>): void {
    // Storing a large number in a field at each step costs more than the step. Only a discard hook could tell.
    const { held, accumulator } = this;
    if (held === undefined || this.discards === true) return deliverEach(run, this);
    let value = run.take();
    if (value === undefined) return;
    let total: A;
    try {
      // With the first step outside the loop, V8 can tell when the total is always a number, and need not box it.
      total = accumulator(held, value);
      for (;;) {
        if (total === null || total === undefined) throw nullElement(total, 'reduce', RETURN_TOTAL);
        if ((value = run.take()) === undefined) break;
        total = accumulator(total, value);
      }
    } catch (thrown) {
      return this.fail(thrown, value);
    }
    if (this.held !== undefined) this.held = total;
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    if (this.answer.cancelled === true) return this.discard(value);
    const { held, accumulator } = this;
    try {
      const total = held === undefined ? (value as unknown as A) : accumulator(held, value);
      if (total === null || total === undefined) throw nullElement(total, 'reduce', RETURN_TOTAL);
      this.held = total;
    } catch (thrown) {
      if (!this.seeded) this.discard(value);
      this.fail(thrown, value);
    }
  }
}
