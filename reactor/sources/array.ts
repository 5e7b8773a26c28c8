import { checkElement, nullElement } from '../core/checks.ts';
import type { ConditionalSubscriber, CoreSubscriber } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { completeAtOnce } from '../core/subscriptions.ts';
import { SynchronousSubscription } from './synchronous.ts';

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

export class ArraySubscription<T> extends SynchronousSubscription<T> {
  protected index = 0;

  constructor(
    downstream: CoreSubscriber<T>,
    protected readonly values: readonly T[],
    private readonly operator: string,
  ) {
    super(downstream);
  }

  protected emit(): void {
    const downstream = this.downstream as ConditionalSubscriber<T>;
    const conditional = downstream.conditional === true;
    while (this.index < this.values.length && this.requested > 0 && this.stopped === false) {
      const value = this.values[this.index++];
      if (value === null || value === undefined) return this.fail(nullElement(value, this.operator, REMOVE_NULLS));
      if (conditional === true) {
        if (downstream.tryOnNext(value)) this.requested--;
      } else {
        this.requested--;
        downstream.onNext(value);
      }
    }
    if (this.isEmpty()) this.complete();
  }

  poll(): T | undefined {
    return this.isEmpty() ? undefined : checkElement(this.values[this.index++], this.operator, REMOVE_NULLS);
  }

  isEmpty(): boolean {
    return this.index >= this.values.length;
  }

  clear(): void {
    this.index = this.values.length;
  }
}
