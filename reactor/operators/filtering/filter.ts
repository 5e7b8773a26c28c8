import type { CoreSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** Passes on the values that satisfy the predicate, and discards the others. */
export class Filter<T> extends Stepwise<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly predicate: (value: T) => boolean,
  ) {
    super(downstream, true);
  }

  protected step(value: T): T | undefined {
    if (this.predicate(value)) return value;
    this.discard(value);
    return undefined;
  }

  protected override stepFailed(thrown: unknown, value: T): Error | undefined {
    const error = super.stepFailed(thrown, value);
    this.discard(value);
    return error;
  }
}
