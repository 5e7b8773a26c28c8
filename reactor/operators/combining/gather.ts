import { Branch, type BranchSignals } from '../../core/branch.ts';
import { CompositeError } from '../../core/errors.ts';
import { discard, dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Lifted, type Source } from '../../core/source.ts';
import { completeAtOnce } from '../../core/subscriptions.ts';
import { IgnoreElements } from '../filtering/ignore-elements.ts';
import { Chain, chainOf, type Zipper } from './chains.ts';
import type { Combinator } from './combinator.ts';

/** `Mono.zip`: combines the value of each source. It is empty if any of them is. */
export const zipMonos: Zipper = (sources, combine) => gather(sources, false, combine);

/** Like {@link zipMonos}, but waits for every source before it reports an error or an empty one. */
export const zipMonosDelayError: Zipper = (sources, combine) => gather(sources, true, combine);

/** `Mono.when`: completes when every source has, and ignores their values. */
export function when(sources: readonly Source<unknown>[], delayError: boolean): Source<void> {
  if (sources.length === 1)
    return new Lifted<unknown, unknown>(sources[0], (downstream) => new IgnoreElements(downstream)) as Source<void>;
  return chainOf(sources, 'and', (all) => gather(all, delayError)) as Source<void>;
}

/** Waits for `source` and `other`, by widening `source` if that is a `when` itself. */
export function and(source: Source<unknown>, other: Source<unknown>): Source<void> {
  return (Chain.of(source, 'and')?.add(other) ?? when([source, other], false)) as Source<void>;
}

/** Subscribes to all sources at the first request, and waits for a value of each or, without `combine`, its end. */
function gather<R>(sources: readonly Source<unknown>[], delayError: boolean, combine?: Combinator<R>): Source<R> {
  if (sources.length === 0) return { subscribe: completeAtOnce };
  return {
    subscribe(downstream) {
      downstream.onSubscribe(new Gather(downstream, sources, delayError, combine));
    },
  };
}

class Gather<R> implements Subscription {
  private readonly branches: Branch<unknown>[];
  private readonly values: unknown[];
  private readonly errors: (Error | undefined)[] = [];
  private readonly settled: boolean[];
  private waiting: number;
  private started = false;
  private stopped = false;

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly sources: readonly Source<unknown>[],
    private readonly delayError: boolean,
    private readonly combine: Combinator<R> | undefined,
  ) {
    this.waiting = sources.length;
    this.values = sources.map(() => undefined);
    this.settled = sources.map(() => false);
    this.branches = sources.map((_, index) => new Branch(downstream, new SourceSignals(this, index), Infinity));
  }

  request(): void {
    if (this.started || this.stopped) return;
    this.started = true;
    this.sources.forEach((source, index) => source.subscribe(this.branches[index]));
  }

  cancel(): void {
    this.stop();
  }

  sourceNext(index: number, value: unknown): void {
    if (this.hasHeardEnough(index) || !this.combine) this.discard(value);
    else this.settle(index, value, undefined);
  }

  sourceEnded(index: number, error?: Error): void {
    if (!this.hasHeardEnough(index)) this.settle(index, undefined, error);
    else if (error) dropError(error);
  }

  private hasHeardEnough(index: number): boolean {
    return this.stopped || this.settled[index];
  }

  private settle(index: number, value: unknown, error: Error | undefined): void {
    this.settled[index] = true;
    this.values[index] = value;
    this.errors[index] = error;
    const spoilt = error !== undefined || (this.combine !== undefined && value === undefined);
    if (spoilt && !this.delayError) this.finish(error, index);
    else if (--this.waiting === 0) this.conclude();
  }

  private conclude(): void {
    this.stopped = true;
    const errors = this.errors.filter((error) => error !== undefined);
    if (errors.length > 0) return this.downstream.onError(errors.length === 1 ? errors[0] : new CompositeError(errors));
    if (!this.combine || this.values.includes(undefined)) return this.downstream.onComplete();
    let result: R;
    try {
      result = this.combine(this.values);
    } catch (thrown) {
      for (const value of this.values) this.discard(value);
      return this.downstream.onError(operatorError(thrown));
    }
    this.downstream.onNext(result);
    this.downstream.onComplete();
  }

  private finish(error: Error | undefined, endedIndex: number): void {
    this.stop(endedIndex);
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }

  private stop(endedIndex?: number): void {
    if (this.stopped) return;
    this.stopped = true;
    this.branches.forEach((branch, index) => {
      if (this.values[index] !== undefined) this.discard(this.values[index]);
      else if (index !== endedIndex) branch.cancel();
    });
  }

  private discard(value: unknown): void {
    discard(value, this.downstream.currentContext());
  }
}

/** Tells a {@link Gather} which of its sources is speaking. */
class SourceSignals<R> implements BranchSignals<unknown> {
  constructor(
    private readonly gather: Gather<R>,
    private readonly index: number,
  ) {}

  next(value: unknown): void {
    this.gather.sourceNext(this.index, value);
  }

  error(error: Error): void {
    this.gather.sourceEnded(this.index, error);
  }

  complete(): void {
    this.gather.sourceEnded(this.index);
  }
}
