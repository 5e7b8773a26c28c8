import type { CoreSubscriber } from '../../core/protocol.ts';
import { Sieve } from './sieve.ts';

/** Discards values until one fails the predicate, and passes on everything from there. */
export class SkipWhile<T> extends Sieve<T> {
  private open = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly predicate: (value: T) => boolean,
  ) {
    super(downstream);
  }

  protected keeps(value: T): boolean {
    return (this.open ||= !this.predicate(value));
  }
}
