import { Branch } from '../../core/branch.ts';
import { CompositeError, NoSuchElementError } from '../../core/errors.ts';
import { discard, dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { completeAtOnce } from '../../core/subscriptions.ts';
import { Chain, chainOf } from './chains.ts';

/** Follows the source that signals first, and cancels the others. */
export function firstWithSignal<T>(sources: readonly Source<T>[]): Source<T> {
  return chainOf(sources, 'or', (all) => race(all, false));
}

/** Races `source` against `other`, by widening `source` if that is such a race itself. */
export function or<T>(source: Source<T>, other: Source<T>): Source<T> {
  return Chain.of(source, 'or')?.add(other) ?? firstWithSignal([source, other]);
}

/** Follows the source that emits first, and cancels the others. A first source that is such a race is widened. */
export function firstWithValue<T>(sources: readonly Source<T>[]): Source<T> {
  const [first, ...others] = sources;
  if (!Chain.of(first, 'firstWithValue')) return chainOf(sources, 'firstWithValue', (all) => race(all, true));
  return others.reduce((chain, other) => (chain as Chain<T>).add(other), first);
}

function race<T>(sources: readonly Source<T>[], needsValue: boolean): Source<T> {
  return {
    subscribe(downstream) {
      if (sources.length === 0) completeAtOnce(downstream);
      else if (sources.length === 1) sources[0].subscribe(downstream);
      else new Race(downstream, sources.length, needsValue).start(sources);
    },
  };
}

class Race<T> implements Subscription {
  private readonly runners: Branch<T>[];
  private winner: Branch<T> | undefined = undefined;
  /** Why each source that ended without a value is out of the race. */
  private readonly reasons: Error[] = [];
  private retired = 0;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    count: number,
    private readonly needsValue: boolean,
  ) {
    this.runners = Array.from({ length: count }, (_, index) => this.runner(index));
  }

  start(sources: readonly Source<T>[]): void {
    this.downstream.onSubscribe(this);
    this.runners.forEach((runner, index) => {
      if (!runner.cancelled) sources[index].subscribe(runner);
    });
  }

  request(count: number): void {
    if (this.winner) this.winner.request(count);
    else for (const runner of this.runners) runner.request(count);
  }

  cancel(): void {
    for (const runner of this.runners) runner.cancel();
  }

  private runner(index: number): Branch<T> {
    const { downstream } = this;
    const runner: Branch<T> = new Branch<T>(downstream, {
      next: (value) => (this.wins(runner) ? downstream.onNext(value) : discard(value, downstream.currentContext())),
      error: (error) => {
        if (this.needsValue && !this.winner && !runner.cancelled) this.retire(index, error);
        else if (this.wins(runner)) downstream.onError(error);
        else dropError(error);
      },
      complete: () => {
        if (this.needsValue && !this.winner && !runner.cancelled) {
          this.retire(index, new NoSuchElementError(`source at index ${index} completed empty`));
        } else if (this.wins(runner)) downstream.onComplete();
      },
    });
    return runner;
  }

  private wins(runner: Branch<T>): boolean {
    if (!this.winner && !runner.cancelled) {
      this.winner = runner;
      for (const other of this.runners) if (other !== runner) other.cancel();
    }
    return this.winner === runner;
  }

  private retire(index: number, reason: Error): void {
    this.reasons[index] = reason;
    if (++this.retired < this.runners.length) return;
    const cause = new CompositeError(this.reasons);
    this.downstream.onError(new NoSuchElementError('All sources completed with error or without values', { cause }));
  }
}
