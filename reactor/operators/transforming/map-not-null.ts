import type { CoreSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** Replaces each value with the mapper's result, and skips `null` and `undefined`. */
export class MapNotNull<T, R> extends Stepwise<T, NonNullable<R>> {
  constructor(
    downstream: CoreSubscriber<NonNullable<R>>,
    private readonly mapper: (value: T) => R,
  ) {
    super(downstream, true);
  }

  protected step(value: T): NonNullable<R> | undefined {
    const { mapper } = this;
    return mapper(value) ?? undefined;
  }
}
