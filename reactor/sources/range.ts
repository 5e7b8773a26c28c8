import type { CoreSubscriber } from '../core/protocol.ts';
import { Run } from '../core/run.ts';
import type { Source } from '../core/source.ts';
import { EMPTY, Just } from './constant.ts';
import { IndexedSubscription } from './indexed.ts';

/** Emits `count` consecutive integers. */
export function range(start: number, count: number): Source<number> {
  if (count <= 1) return count === 0 ? EMPTY : new Just(start);
  return {
    subscribe(downstream) {
      downstream.onSubscribe(new RangeSubscription(downstream, start, start + count));
    },
  };
}

class RangeSubscription extends IndexedSubscription<number> {
  constructor(
    downstream: CoreSubscriber<number>,
    start: number,
    private readonly after: number,
  ) {
    super(downstream, new Run(start));
  }

  protected end(): number {
    return this.after;
  }

  poll(): number | undefined {
    const { run } = this;
    return run.index < this.after ? run.index++ : undefined;
  }
}
