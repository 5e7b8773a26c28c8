import { CompositeError } from '../../core/errors.ts';
import { Exceptions } from '../../core/exceptions.ts';
import { LARGE_PREFETCH } from '../../core/inbox.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { EMPTY } from '../../sources/constant.ts';
import { Chain } from './chains.ts';
import { Junction, type Inlet } from './junction.ts';

/** How {@link MergeComparing} picks. */
export interface Ordering<T> {
  readonly compare: (a: T, b: T) => number;
  readonly prefetch: number;
  /** Whether it picks only when every source has a value or has ended. */
  readonly waitForAll: boolean;
  readonly delayError: boolean;
}

/** Merges by always emitting the smallest of the values that are next in line. */
export function mergeComparing<T>(sources: readonly Source<T>[], ordering: Ordering<T>): Source<T> {
  if (sources.length <= 1) return sources[0] ?? EMPTY;
  const merged: Source<T> = {
    subscribe: (downstream) => new MergeComparing(downstream, sources.length, ordering).start(sources),
    prefetch: ordering.prefetch,
  };
  return new Chain<T, Ordering<T>['compare']>(merged, mergeComparing, (other, tieBreak) => {
    const compare = (a: T, b: T): number => ordering.compare(a, b) || tieBreak(a, b);
    return mergeComparing([...sources, other], { ...ordering, compare });
  });
}

/** Merges `source` with `other`. If `source` is such a merge itself it is widened, and `compare` only breaks ties. */
export function mergeComparingWith<T>(source: Source<T>, other: Source<T>, compare: Ordering<T>['compare']): Source<T> {
  return (
    Chain.of<T, typeof compare>(source, mergeComparing)?.add(other, compare) ??
    mergeComparing([source, other], { compare, prefetch: LARGE_PREFETCH, waitForAll: true, delayError: false })
  );
}

export class MergeComparing<T> extends Junction<T, T> {
  constructor(
    downstream: CoreSubscriber<T>,
    count: number,
    private readonly ordering: Ordering<T>,
  ) {
    super(downstream, count, ordering.prefetch);
  }

  override inletFailed(inlet: Inlet<T>, error: Error): void {
    this.failure = this.failure ? new CompositeError([...Exceptions.unwrapMultiple(this.failure), error]) : error;
    this.inletCompleted(inlet);
  }

  protected emit(): void {
    const { inlets, ordering } = this;
    while (!this.stopped) {
      if (this.failure && !ordering.delayError) return this.finish(this.failure);
      let ready = 0;
      let ended = 0;
      for (const inlet of inlets) {
        if (inlet.peek() !== undefined) ready++;
        else if (inlet.done) ended++;
      }
      if (ended === inlets.length) return this.end(this.failure);
      if (this.requested === 0 || ready === 0 || (ordering.waitForAll && ready + ended < inlets.length)) return;
      const smallest = this.smallest();
      this.requested--;
      this.downstream.onNext(smallest.take() as T);
      smallest.inbox.consumed();
    }
  }

  /** Of equal values, the earlier source's comes first. */
  private smallest(): Inlet<T> {
    const { compare } = this.ordering;
    let smallest: Inlet<T> | undefined;
    for (const inlet of this.inlets) {
      if (inlet.head !== undefined && (!smallest || compare(smallest.head as T, inlet.head) > 0)) smallest = inlet;
    }
    return smallest as Inlet<T>;
  }
}
