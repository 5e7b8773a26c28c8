import { discard, dropValue } from '../../core/mishaps.ts';
import { Aggregate } from './aggregate.ts';

/** Counts the values, and discards them. */
export class Count<T> extends Aggregate<T, number> {
  private count = 0;

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    this.count++;
    discard(value, this.downstream.currentContext());
  }

  protected override complete(): void {
    this.answer.complete(this.count);
  }
}
