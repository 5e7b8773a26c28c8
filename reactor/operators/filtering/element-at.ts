import { IndexOutOfBoundsError } from '../../core/errors.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Aggregate } from '../aggregating/aggregate.ts';

/** Emits the value at `index`, and discards those before it. */
export class ElementAt<T> extends Aggregate<T, T> {
  private seen = 0;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly index: number,
    private readonly fallback: T | undefined,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    if (this.seen++ === this.index) this.answerEarly(value);
    else this.discard(value);
  }

  protected override complete(): void {
    if (this.fallback !== undefined) return this.answer.complete(this.fallback);
    const message = `source had ${this.seen} elements, expected at least ${this.index + 1}`;
    this.error(operatorError(new IndexOutOfBoundsError(message)));
  }
}
