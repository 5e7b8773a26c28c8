import { deliver } from '../core/deliver.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import type { Run } from '../core/run.ts';
import { SynchronousSubscription } from './synchronous.ts';

/** The base of ranges and arrays, which emit in runs. */
export abstract class IndexedSubscription<T> extends SynchronousSubscription<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    protected readonly run: Run<T>,
  ) {
    super(downstream);
  }

  /** The position after the last value. */
  protected abstract end(): number;

  protected emit(): void {
    const { run } = this;
    while (this.requested > 0 && this.stopped === false && !this.isEmpty()) {
      const from = run.index;
      const room = run.open(this.end(), this.requested);
      deliver(run, this.downstream);
      if (run.index === from) return this.failOnNull();
      // Counted afterwards, because a request made during the run adds to the demand.
      this.requested -= room - run.room;
      run.close();
    }
    if (this.isEmpty()) this.complete();
  }

  override cancel(): void {
    this.stopped = true;
    this.run.halt();
  }

  nextRun(): Run<T> {
    this.run.open(this.end(), Infinity);
    return this.run;
  }

  isEmpty(): boolean {
    return this.run.index >= this.end();
  }

  clear(): void {
    this.run.index = this.end();
  }

  private failOnNull(): void {
    try {
      this.poll();
    } catch (error) {
      this.fail(error as Error);
    }
  }
}
