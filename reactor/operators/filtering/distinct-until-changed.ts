import { checkElement } from '../../core/checks.ts';
import type { ConditionalSubscriber, CoreSubscriber } from '../../core/protocol.ts';
import { Sieve } from './sieve.ts';

/** Discards each value whose key is the same as that of the last value passed on. */
export class DistinctUntilChanged<T, K> extends Sieve<T> {
  private lastKey: K | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly keyOf: (value: T) => K,
    private readonly same: (previous: K, current: K) => boolean,
  ) {
    super(downstream);
  }

  protected keeps(value: T): boolean {
    const key = checkElement(this.keyOf(value), 'distinctUntilChanged', 'Return a key from the key selector.');
    if (this.lastKey !== undefined && this.same(this.lastKey, key)) return false;
    this.lastKey = key;
    return true;
  }

  protected override pass(value: T): boolean {
    const downstream = this.downstream as ConditionalSubscriber<T>;
    return downstream.conditional ? downstream.tryOnNext(value) : super.pass(value);
  }

  protected override fail(thrown: unknown, value: T): void {
    super.fail(thrown, value);
    this.discard(value);
  }
}
