import type { ConditionalSubscriber, CoreSubscriber } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { EMPTY, Just } from './constant.ts';
import { SynchronousSubscription } from './synchronous.ts';

/** V8 optimises a function that is called often better than a loop that it has to replace in mid-run. */
const LONGEST_RUN = 256;

/** Emits `count` consecutive integers. */
export function range(start: number, count: number): Source<number> {
  if (count <= 1) return count === 0 ? EMPTY : new Just(start);
  return {
    subscribe(downstream) {
      downstream.onSubscribe(new RangeSubscription(downstream, start, start + count));
    },
  };
}

class RangeSubscription extends SynchronousSubscription<number> {
  constructor(
    downstream: CoreSubscriber<number>,
    private next: number,
    private readonly end: number,
  ) {
    super(downstream);
  }

  protected emit(): void {
    while (this.next < this.end && this.requested > 0 && this.stopped === false) {
      const from = this.next;
      this.next = Math.min(this.end, from + LONGEST_RUN, from + this.requested);
      // Not in one statement: a request made during the run adds to the demand.
      const used = this.emitRun(from, this.next);
      this.requested -= used;
    }
    if (this.isEmpty()) this.complete();
  }

  /** Returns how much demand the values used up. */
  private emitRun(from: number, end: number): number {
    const downstream = this.downstream as ConditionalSubscriber<number>;
    if (downstream.conditional !== true) {
      const { onNext } = downstream;
      for (let value = from; value < end && this.stopped === false; value++) onNext.call(downstream, value);
      return end - from;
    }
    const { tryOnNext } = downstream;
    let used = 0;
    for (let value = from; value < end && this.stopped === false; value++) {
      if (tryOnNext.call(downstream, value) === true) used++;
    }
    return used;
  }

  poll(): number | undefined {
    return this.next < this.end ? this.next++ : undefined;
  }

  isEmpty(): boolean {
    return this.next >= this.end;
  }

  clear(): void {
    this.next = this.end;
  }
}
