import { Branch } from '../../core/branch.ts';
import { dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Pending, type Source } from '../../core/source.ts';
import { OneValue } from '../../core/subscriptions.ts';
import type { Combinator } from './combinator.ts';

/**
 * A zip in which some source is a single call, such as `just` or `fromCallable`, so that there is one result at most.
 * The calls are made first. The other sources are then asked for everything, and cancelled at their first value.
 */
export class ZipOnce<R> extends OneValue<R> {
  private readonly branches: Branch<unknown>[] = [];
  private readonly slots: unknown[] = [];
  /** The slots that wait for a source. */
  private readonly missing = new Set<number>();

  constructor(
    private readonly subscriber: CoreSubscriber<R>,
    private readonly combine: Combinator<R>,
  ) {
    super(subscriber);
  }

  start(sources: readonly Source<unknown>[]): void {
    for (const index of sources.keys()) this.missing.add(index);
    this.subscriber.onSubscribe(this);
    sources.forEach((source, index) => source.call && this.call(source, index));
    sources.forEach((source, index) => source.call ?? this.follow(source, index));
  }

  override cancel(): void {
    super.cancel();
    for (const branch of this.branches) branch.cancel();
  }

  private call(source: Source<unknown>, index: number): void {
    if (this.cancelled) return;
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
    if (this.cancelled) return;
    const branch: Branch<unknown> = new Branch(
      this.subscriber,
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
    let result: R;
    try {
      result = this.combine(this.slots);
    } catch (thrown) {
      return this.fail(operatorError(thrown));
    }
    this.complete(result);
  }

  private completeEmpty(): void {
    this.cancel();
    this.subscriber.onComplete();
  }

  private fail(error: Error): void {
    this.cancel();
    this.subscriber.onError(error);
  }
}
