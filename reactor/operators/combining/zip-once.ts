import { Branch } from '../../core/branch.ts';
import { discardAll, dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Pending, type Source } from '../../core/source.ts';
import type { Combinator } from './combinator.ts';

/**
 * A zip in which some source is a single call, such as `just` or `fromCallable`, so that there is one result at most.
 * The calls are made first. The other sources are then asked for everything, and cancelled at their first value.
 */
export class ZipOnce<R> implements Subscription {
  private requested = false;
  private stopped = false;
  private result: R | undefined = undefined;
  private readonly branches: Branch<unknown>[] = [];
  private readonly slots: unknown[] = [];
  /** The slots that wait for a source. */
  private readonly missing = new Set<number>();

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly combine: Combinator<R>,
  ) {}

  start(sources: readonly Source<unknown>[]): void {
    for (const index of sources.keys()) this.missing.add(index);
    this.downstream.onSubscribe(this);
    sources.forEach((source, index) => source.call && this.call(source, index));
    sources.forEach((source, index) => source.call ?? this.follow(source, index));
  }

  request(): void {
    this.requested = true;
    this.deliver();
  }

  cancel(): void {
    if (this.stopped) return;
    this.stopped = true;
    for (const branch of this.branches) branch.cancel();
    discardAll(this.slots, this.downstream.currentContext());
  }

  private call(source: Source<unknown>, index: number): void {
    if (this.stopped) return;
    let value: unknown;
    try {
      value = source.call?.();
    } catch (thrown) {
      return this.fail(operatorError(thrown));
    }
    if (value instanceof Pending) this.follow(value.source, index);
    else if (value === undefined) this.completeEmpty();
    else this.fill(index, value);
  }

  private follow(source: Source<unknown>, index: number): void {
    if (this.stopped) return;
    const branch: Branch<unknown> = new Branch(
      this.downstream,
      {
        next: (value) => {
          if (branch.cancelled) return dropValue(value);
          branch.cancel();
          this.fill(index, value);
        },
        error: (error) => (branch.cancelled ? dropError(error) : this.fail(error)),
        complete: () => {
          if (!branch.cancelled) this.completeEmpty();
        },
      },
      Infinity,
    );
    this.branches.push(branch);
    source.subscribe(branch);
  }

  private fill(index: number, value: unknown): void {
    this.slots[index] = value;
    this.missing.delete(index);
    if (this.missing.size > 0) return;
    try {
      this.result = this.combine(this.slots);
    } catch (thrown) {
      return this.fail(operatorError(thrown));
    }
    this.deliver();
  }

  private deliver(): void {
    if (!this.requested || this.stopped || this.result === undefined) return;
    this.stopped = true;
    this.downstream.onNext(this.result);
    this.downstream.onComplete();
  }

  private completeEmpty(): void {
    this.cancel();
    this.downstream.onComplete();
  }

  private fail(error: Error): void {
    this.cancel();
    this.downstream.onError(error);
  }
}
