import { Aggregate } from '../aggregating/aggregate.ts';

/** Emits the first value and cancels the rest. */
export class Next<T> extends Aggregate<T, T> {
  protected override next(value: T): void {
    this.answerEarly(value);
  }
}
