import type { CoreSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** The base of operators that leave the values alone, and keep fusion and conditional demand working across them. */
export abstract class Passing<T> extends Stepwise<T> {
  constructor(downstream: CoreSubscriber<T>) {
    super(downstream, false);
  }

  protected step(value: T): T {
    return value;
  }
}
