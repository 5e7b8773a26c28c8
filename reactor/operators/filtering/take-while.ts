import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Run } from '../../core/run.ts';

/** Passes values on until one fails the predicate, then cancels upstream and completes. */
export class TakeWhile<T> extends Relay<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    protected readonly predicate: (value: T) => boolean,
  ) {
    super(downstream);
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  protected override next(value: T): void {
    if (this.predicate(value)) this.downstream.onNext(value);
    else this.completeEarly();
  }
}

/** Passes values on up to and including the first that satisfies the predicate. */
export class TakeUntil<T> extends TakeWhile<T> {
  protected override next(value: T): void {
    this.downstream.onNext(value);
    if (this.predicate(value)) this.completeEarly();
  }
}
