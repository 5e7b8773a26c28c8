import { negotiateFusion } from '../../core/fusion.ts';
import { dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';

/** The base of operators that leave the values alone, and keep fusion and conditional demand working across them. */
export abstract class Passing<T> extends Stepwise<T> {
  constructor(downstream: CoreSubscriber<T>) {
    super(downstream, false);
  }

  override onNext(value: T): void {
    if (this.done === true) dropValue(value);
    else this.downstream.onNext(value);
  }

  protected step(value: T): T {
    return value;
  }
}

/** A {@link Passing} that runs no user code for a value, so a consumer may poll through it from another thread. */
export abstract class Transparent<T> extends Passing<T> {
  override requestFusion(wanted: number): number {
    return (this.fusion = negotiateFusion(this.upstream, wanted));
  }
}
