import { checkElement } from '../../core/checks.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** Replaces each value with the mapper's result. */
export class MapValues<T, R> extends Stepwise<T, R> {
  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mapper: (value: T) => R,
  ) {
    super(downstream, false);
  }

  protected step(value: T): R {
    return checkElement(this.mapper(value), 'map', 'Return a value from the mapper, or use mapNotNull to skip it.');
  }
}
