import { keepFast } from '../core/keep-fast.ts';
import type { ConditionalSubscriber, CoreSubscriber } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { EMPTY, Just } from './constant.ts';
import { SynchronousSubscription } from './synchronous.ts';

/** Emits `count` consecutive integers. */
export function range(start: number, count: number): Source<number> {
  if (count <= 1) return count === 0 ? EMPTY : new Just(start);
  return { subscribe: (downstream) => downstream.onSubscribe(new RangeSubscription(downstream, start, start + count)) };
}

class RangeSubscription extends SynchronousSubscription<number> {
  static {
    keepFast(this);
  }

  constructor(
    downstream: CoreSubscriber<number>,
    private next: number,
    private readonly end: number,
  ) {
    super(downstream);
  }

  protected emit(): void {
    const downstream = this.downstream as ConditionalSubscriber<number>;
    const { conditional } = downstream;
    while (this.next < this.end && this.requested > 0 && !this.stopped) {
      if (conditional) {
        if (downstream.tryOnNext(this.next++)) this.requested--;
      } else {
        this.requested--;
        downstream.onNext(this.next++);
      }
    }
    if (this.isEmpty()) this.complete();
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
