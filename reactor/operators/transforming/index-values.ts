import { checkElement } from '../../core/checks.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** The default mapper of `index`. */
export function pair<T>(index: number, value: T): [number, T] {
  return [index, value];
}

/** Combines each value with its position. */
export class IndexValues<T, R> extends Stepwise<T, R> {
  private index = 0;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mapper: (index: number, value: T) => R,
  ) {
    super(downstream, false);
  }

  override requestFusion(wanted: number): number {
    // With no callback of the user's, it does not matter which thread polls.
    const harmless = (this.mapper as unknown) === pair;
    return harmless ? this.passFusionOn(wanted) : super.requestFusion(wanted);
  }

  protected step(value: T): R {
    return checkElement(this.mapper(this.index++, value), 'index', 'Return a value from the mapper.');
  }

  protected override stepFailed(thrown: unknown, value: T): Error {
    return operatorError(thrown, this.upstream, value);
  }
}
