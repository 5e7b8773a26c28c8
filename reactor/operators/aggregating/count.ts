import { Aggregate } from './aggregate.ts';

/** Counts the values, and discards them. */
export class Count<T> extends Aggregate<T, number> {
  private count = 0;

  protected next(value: T): void {
    this.count++;
    this.discard(value);
  }

  protected override complete(): void {
    this.answer.complete(this.count);
  }
}
