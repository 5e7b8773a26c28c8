import type { CoreSubscriber } from '../../core/protocol.ts';
import { Aggregate } from './aggregate.ts';

/**
 * Looks for a value on which the predicate gives the `decisive` verdict, and answers whether it found one:
 * `any` is settled by the first `true`, and `all` by the first `false`.
 */
export class Search<T> extends Aggregate<T, boolean> {
  constructor(
    downstream: CoreSubscriber<boolean>,
    private readonly predicate: (value: T) => boolean,
    private readonly decisive: boolean,
  ) {
    super(downstream);
  }

  protected next(value: T): void {
    const verdict = Boolean(this.predicate(value));
    this.discard(value);
    if (verdict === this.decisive) this.answerEarly(verdict);
  }

  protected override complete(): void {
    this.answer.complete(!this.decisive);
  }
}
