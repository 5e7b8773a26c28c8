import { checkCount, checkFunction } from '../core/checks.ts';
import type { Context } from '../core/context.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { LARGE_PREFETCH, replenishLimit } from '../core/inbox.ts';
import type { Disposable, Publisher, Subscriber, Subscription } from '../core/protocol.ts';
import type { SignalType } from '../core/signal.ts';
import { Lifted, SOURCE, type Source } from '../core/source.ts';
import { rejectIfAwaited } from '../core/then-guard.ts';
import { log, type LogArguments } from '../operators/observing/log.ts';
import type { Level } from '../operators/observing/loggers.ts';
import { groups } from '../operators/parallel/groups.ts';
import { onFirstRequest } from '../operators/parallel/on-first-request.ts';
import { onEachRail, subscribeRails, type Rails } from '../operators/parallel/rails.ts';
import { ordered, sequential } from '../operators/parallel/rejoin.ts';
import { RequestedBy } from '../operators/parallel/requested-by.ts';
import { publishOn } from '../operators/threading/publish-on.ts';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.ts';
import type { Comparator } from './combining-arguments.ts';
import type { Flux } from './flux.ts';
import type { GroupedFlux } from './grouped-flux.ts';
import type { Mono } from './mono.ts';
import { groupedFlux } from './wrap-group.ts';
import { flux, mono } from './wrap.ts';

const NOT_AWAITABLE = 'A ParallelFlux cannot be awaited. Write await rails.sequential().blockLast().';

/**
 * A Flux dealt out to several rails, each with its own copy of the operators. `runOn` gives each rail a thread.
 * The threads share the one event loop, so rails overlap their waiting but not their computing.
 */
export class ParallelFlux<T> implements Publisher<T> {
  /** @internal */
  declare readonly [SOURCE]: Source<T>;

  /** @internal */
  constructor(private readonly rails: Rails<T>) {
    this[SOURCE] = sequential(rails, LARGE_PREFETCH);
  }

  /**
   * The number of rails.
   *
   * @example
   * Flux.range(1, 9).parallel().parallelism();
   * // → 4
   */
  parallelism(): number {
    return this.rails.count;
  }

  /**
   * Moves each rail to a thread of the scheduler, through a queue of `prefetch` values. Without it, all rails run on
   * the source's thread.
   *
   * @example
   * Flux.range(1, 2)
   *   .parallel(2)
   *   .runOn(Schedulers.parallel())
   *   .map((n) => `${n} on ${Schedulers.currentThreadName()}`);
   * // → 1 on parallel-1, 2 on parallel-2, complete
   */
  runOn(scheduler: Scheduler, prefetch: number = LARGE_PREFETCH): ParallelFlux<T> {
    checkScheduler(scheduler, 'runOn');
    const handOver = {
      prefetch: checkCount(prefetch, 'runOn', 'prefetch', 1),
      limit: replenishLimit(prefetch),
      delayError: true,
    };
    return new ParallelFlux(onEachRail(this.rails, (rail) => publishOn(rail, scheduler, handOver)));
  }

  /**
   * Replaces each value with what `mapper` returns.
   *
   * @example
   * Flux.range(1, 3).parallel(2).map((n) => n * 10);
   * // → 10, 20, 30, complete
   */
  map<R>(mapper: (value: T) => R): ParallelFlux<R> {
    return this.eachRail((rail) => rail.map(mapper));
  }

  /**
   * Keeps the values that satisfy `predicate`, and discards the others.
   *
   * @example
   * Flux.range(1, 4).parallel(2).filter((n) => n > 2);
   * // → 3, 4, complete
   */
  filter<S extends T>(predicate: (value: T) => value is S): ParallelFlux<S>;
  /** With a predicate that does not narrow the type. */
  filter(predicate: (value: T) => boolean): ParallelFlux<T>;
  filter(predicate: (value: T) => boolean): ParallelFlux<T> {
    return this.eachRail((rail) => rail.filter(predicate));
  }

  /**
   * On each rail, merges the publishers that `mapper` makes, up to `concurrency` of them at a time.
   *
   * @example
   * Flux.range(1, 2).parallel(2).flatMap((n) => Flux.just(n, -n));
   * // → 1, -1, 2, -2, complete
   */
  flatMap<R>(
    mapper: (value: T) => Publisher<R>,
    delayError: boolean = false,
    concurrency: number = Infinity,
    prefetch: number = LARGE_PREFETCH,
  ): ParallelFlux<R> {
    if (typeof delayError !== 'boolean') {
      throw new IllegalArgumentError(
        'ParallelFlux.flatMap takes delayError second. Write flatMap(mapper, false, concurrency).',
      );
    }
    return this.eachRail((rail) =>
      delayError ? rail.flatMapDelayError(mapper, concurrency, prefetch) : rail.flatMap(mapper, concurrency, prefetch),
    );
  }

  /**
   * On each rail, follows the publishers that `mapper` makes, one after another.
   *
   * @example
   * Flux.range(1, 2).parallel(2).concatMap((n) => Flux.just(n, -n));
   * // → 1, -1, 2, -2, complete
   */
  concatMap<R>(mapper: (value: T) => Publisher<R>, prefetch: number = 2): ParallelFlux<R> {
    return this.eachRail((rail) => rail.concatMap(mapper, prefetch));
  }

  /**
   * Calls `action` with each value, on its rail's thread.
   *
   * @example
   * const seen: number[] = [];
   * Flux.range(1, 2).parallel(2).doOnNext((n) => seen.push(n));
   * // → 1, 2, complete
   */
  doOnNext(action: (value: T) => void): ParallelFlux<T> {
    return this.eachRail((rail) => rail.doOnNext(action));
  }

  /**
   * Logs the signals of every rail. See `Flux.log`.
   *
   * @example
   * Flux.just(1, 2).parallel(2).log('rails');
   * // → 1, 2, complete
   */
  log(category?: string): ParallelFlux<T>;
  /** At another level, and only the given kinds of signal, if any are given. */
  log(category: string | null, level: Level, ...types: SignalType[]): ParallelFlux<T>;
  /** With `showOperatorLine`, each line also says where `log` was called. */
  log(category: string | null, level: Level, showOperatorLine: boolean, ...types: SignalType[]): ParallelFlux<T>;
  log(...args: LogArguments): ParallelFlux<T> {
    return new ParallelFlux(onEachRail(this.rails, (rail) => log(rail, 'Parallel', args)));
  }

  /**
   * Reduces each rail, and then the rails' results, to one value. The reducer must not depend on order.
   *
   * @example
   * Flux.range(1, 10).parallel().reduce((a, b) => a + b);
   * // → 55, complete
   */
  reduce(reducer: (a: T, b: T) => T): Mono<T>;
  /** Reduces each rail to a value of its own, starting from what `initial` returns. */
  reduce<A>(initial: () => A, reducer: (total: A, value: T) => A): ParallelFlux<A>;
  reduce<A>(first: ((a: T, b: T) => T) | (() => A), reducer?: (total: A, value: T) => A): Mono<T> | ParallelFlux<A> {
    if (reducer !== undefined) {
      const initial = checkFunction(first as () => A, 'reduce', 'the supplier of the initial value');
      return this.eachRail((rail) => rail.reduceWith(initial, reducer));
    }
    const combine = first as (a: T, b: T) => T;
    return mono(
      onFirstRequest(
        this.eachRail((rail) => rail.reduce(combine))
          .sequential()
          .reduce(combine)[SOURCE],
      ),
    );
  }

  /**
   * Emits each rail as a Flux whose key is the rail's number. Each takes one subscriber, and cancelling one stops all.
   *
   * @example
   * Flux.range(1, 4).parallel(2).groups().flatMap((rail) => rail.map((n) => `${rail.key()}:${n}`));
   * // → 0:1, 1:2, 0:3, 1:4, complete
   */
  groups(): Flux<GroupedFlux<number, T>> {
    return flux(groups(this.rails, groupedFlux));
  }

  /**
   * Merges the rails back into a Flux, in whatever order their values come. The first error ends it.
   *
   * @example
   * Flux.range(1, 4).parallel(2).runOn(Schedulers.parallel()).sequential();
   * // → 1, 3, 2, 4, complete
   */
  sequential(prefetch: number = LARGE_PREFETCH): Flux<T> {
    return flux(sequential(this.rails, checkCount(prefetch, 'sequential', 'prefetch', 1)));
  }

  /**
   * Merges rails that are each sorted into one sorted Flux. Errors wait until every rail has ended.
   *
   * @example
   * Flux.range(1, 4).parallel(2).runOn(Schedulers.parallel()).ordered((a, b) => a - b);
   * // → 1, 2, 3, 4, complete
   */
  ordered(comparator: Comparator<T>, prefetch: number = LARGE_PREFETCH): Flux<T> {
    checkFunction(comparator, 'ordered', 'the comparator');
    return flux(ordered(this.rails, comparator, checkCount(prefetch, 'ordered', 'prefetch', 1)));
  }

  /**
   * Discards the values, and completes when every rail has.
   *
   * @example
   * Flux.range(1, 4).parallel().then();
   * // → complete
   */
  then(): Mono<void>;
  then(...args: unknown[]): Mono<void> {
    rejectIfAwaited(args, NOT_AWAITABLE);
    return mono(
      onFirstRequest(
        this.eachRail((rail) => rail.ignoreElements())
          .sequential()
          .then()[SOURCE],
      ),
    );
  }

  /** Starts every rail with these callbacks, so `onError` and `onComplete` are called once for each rail. */
  subscribe(
    onNext?: ((value: T) => void) | null,
    onError?: ((error: Error) => void) | null,
    onComplete?: (() => void) | null,
    context?: Context,
  ): Disposable;
  /** Hands each rail's subscription to `onSubscribe`, which must request. */
  subscribe(
    onNext: ((value: T) => void) | null,
    onError: ((error: Error) => void) | null,
    onComplete: (() => void) | null,
    onSubscribe: (subscription: Subscription) => void,
  ): Disposable;
  /** Starts the rails with one subscriber for each. */
  subscribe(subscribers: readonly Subscriber<T>[]): void;
  /** Merges the rails, as `sequential` does, for one subscriber. */
  subscribe(subscriber: Subscriber<T>): void;
  subscribe(
    first?: Subscriber<T> | readonly Subscriber<T>[] | ((value: T) => void) | null,
    onError?: ((error: Error) => void) | null,
    onComplete?: (() => void) | null,
    last?: Context | ((subscription: Subscription) => void),
  ): Disposable | void {
    if (Array.isArray(first)) return this.subscribeEach(first);
    if (typeof first === 'object' && first !== null) return this.sequential().subscribe(first as Subscriber<T>);
    const started: Disposable[] = [];
    subscribeRails(this.rails, (rail) => {
      const manual = typeof last === 'function';
      const source = manual ? new Lifted<T, T>(rail, (downstream) => new RequestedBy(downstream, last)) : rail;
      started.push(flux(source).subscribe(first, onError, onComplete, manual ? undefined : last));
    });
    return {
      dispose: () => started.forEach((rail) => rail.dispose()),
      isDisposed: () => started.every((rail) => rail.isDisposed()),
    };
  }

  /** Just the word `ParallelFlux`: a recipe has no values to show. */
  toString(): string {
    return 'ParallelFlux';
  }

  private subscribeEach(subscribers: readonly Subscriber<T>[]): void {
    if (subscribers.length !== this.rails.count) {
      throw new IllegalArgumentError(
        `subscribe: there are ${this.rails.count} rails but ${subscribers.length} subscribers. Give one for each rail.`,
      );
    }
    subscribeRails(this.rails, (rail, index) => flux(rail).subscribe(subscribers[index]));
  }

  private eachRail<R>(build: (rail: Flux<T>) => Flux<R> | Mono<R>): ParallelFlux<R> {
    return new ParallelFlux(onEachRail(this.rails, (rail) => build(flux(rail))[SOURCE]));
  }
}
