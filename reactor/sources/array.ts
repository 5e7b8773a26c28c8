import { checkElement } from '../core/checks.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import { Run } from '../core/run.ts';
import type { Source } from '../core/source.ts';
import { completeAtOnce } from '../core/subscriptions.ts';
import { IndexedSubscription } from './indexed.ts';

/** The advice for a collection with a `null` in it. */
export const REMOVE_NULLS = 'Filter the nulls out of the collection first.';

/** Emits the elements of an array. */
export function fromArray<T>(values: readonly T[], operator: string): Source<T> {
  return {
    subscribe(downstream) {
      if (values.length === 0) completeAtOnce(downstream);
      else downstream.onSubscribe(new ArraySubscription(downstream, values, operator));
    },
  };
}

export class ArraySubscription<T> extends IndexedSubscription<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    protected readonly values: readonly T[],
    private readonly operator: string,
  ) {
    super(downstream, new Run(0, values));
  }

  protected end(): number {
    return this.values.length;
  }

  poll(): T | undefined {
    const { run, values } = this;
    return run.index < values.length ? checkElement(values[run.index++], this.operator, REMOVE_NULLS) : undefined;
  }
}
