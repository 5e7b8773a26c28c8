import { checkElement } from '../../core/checks.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Accumulate } from './aggregate.ts';

/** The advice for an accumulator that returned nothing. */
export const RETURN_TOTAL = 'Return the new total from the accumulator.';

/** Folds the values into one. With no seed, the first value is the first total. */
export class Reduce<T, A> extends Accumulate<T, A> {
  private readonly seeded: boolean;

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

  protected override fail(thrown: unknown, value: T): void {
    if (!this.seeded) this.discard(value);
    super.fail(thrown, value);
  }

  protected next(value: T): void {
    if (this.answer.cancelled) return this.discard(value);
    const { held } = this;
    if (held === undefined) this.held = value as unknown as A;
    else this.held = checkElement(this.accumulator(held, value), 'reduce', RETURN_TOTAL);
  }
}
