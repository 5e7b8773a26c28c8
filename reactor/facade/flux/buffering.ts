import { checkCount, checkFunction } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import type { Publisher } from '../../core/protocol.ts';
import type { Batch } from '../../operators/batching/batch.ts';
import { BufferBoundary } from '../../operators/batching/buffer-boundary.ts';
import { BufferCount, BufferOverlapping } from '../../operators/batching/buffer-count.ts';
import { BufferPredicate } from '../../operators/batching/buffer-predicate.ts';
import { FairBufferTimeout } from '../../operators/batching/buffer-timeout-fair.ts';
import { BufferTimeout } from '../../operators/batching/buffer-timeout.ts';
import { BufferWhen } from '../../operators/batching/buffer-when.ts';
import type { Cut } from '../../operators/batching/cut.ts';
import type { SpanTiming } from '../../operators/batching/spans.ts';
import { Stride } from '../../operators/batching/stride.ts';
import { paced } from '../../operators/timing/paced.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { batchLimitsOf, flagOf, keyChangesOf, spansOf, supplierOf, timedSpansOf } from '../batch-arguments.ts';
import type { Flux } from '../flux.ts';
import { durationOf, meansDuration, ticksOf } from '../time-arguments.ts';
import { flux } from '../wrap.ts';
import { FluxTiming } from './timing.ts';

/** The size of `buffer()`, which shows in what it requests. It is Java's `Integer.MAX_VALUE`. */
const LARGEST_BUFFER = 2 ** 31 - 1;

export abstract class FluxBuffering<T> extends FluxTiming<T> {
  /**
   * Collects values in arrays of `maxSize`, or all of them in one. The last array may be shorter. An error discards
   * the array that is being filled. With `skip`, an array starts every `skip` values, so they overlap or leave gaps.
   *
   * @example
   * Flux.range(1, 5).buffer(2);
   * // → [1, 2], [3, 4], [5], complete
   */
  buffer(maxSize?: number, skip?: number): Flux<T[]>;
  /** Collects in the arrays or Sets that `supplier` makes. A value that a Set has already does not count. */
  buffer<C extends T[] | Set<T>>(maxSize: number, supplier: () => C): Flux<C>;
  /** Starts one of the collections that `supplier` makes every `skip` values. */
  buffer<C extends T[] | Set<T>>(maxSize: number, skip: number, supplier: () => C): Flux<C>;
  /** Emits the values of each `timespan`, if any. It requests everything: an unrequested array is an `OverflowError`. */
  buffer(timespan: Duration, scheduler?: Scheduler): Flux<T[]>;
  /** Opens an array now and after each `openEvery`, and emits each `timespan` after it opened. */
  buffer(timespan: Duration, openEvery: Duration, scheduler?: Scheduler): Flux<T[]>;
  /** Emits what has been collected, if anything, whenever `boundary` emits, and completes when either side does. */
  buffer<C extends T[] | Set<T> = T[]>(boundary: Publisher<unknown>, supplier?: () => C): Flux<C>;
  buffer(
    first: number | Duration | Publisher<unknown> = LARGEST_BUFFER,
    second?: unknown,
    third?: unknown,
  ): Flux<Batch<T>> {
    if (typeof first === 'number') {
      return typeof second === 'function'
        ? this.bufferCount(first, first, second)
        : this.bufferCount(first, second ?? first, third);
    }
    const timed = meansDuration(first);
    if (timed && meansDuration(second)) {
      if (durationOf(second, 'buffer').toMillis() === first.toMillis()) return this.buffer(first, third as Scheduler);
      return this.bufferSpans(timedSpansOf(first, second, third, 'buffer'), undefined);
    }
    const boundary = ticksOf(first, second, 'buffer');
    const supplier = supplierOf<T>(timed ? undefined : second, 'buffer');
    return flux(paced<T, Batch<T>>(this.source, (downstream) => new BufferBoundary(downstream, boundary, supplier)));
  }

  /**
   * Emits an array when it has `maxSize` values, or `maxTime` after its first value. If the timer closes an array that
   * nobody has requested, the sequence fails with an `OverflowError`. With `fairBackpressure`, up to four arrays'
   * worth of values wait for the request instead, and an error waits behind them.
   *
   * @example
   * Flux.interval(Duration.ofMillis(100))
   *   .take(5)
   *   .bufferTimeout(10, Duration.ofMillis(250));
   * // → [0, 1, 2], [3, 4], complete
   */
  bufferTimeout(maxSize: number, maxTime: Duration, fairBackpressure?: boolean): Flux<T[]>;
  /** Keeps time on `scheduler`. */
  bufferTimeout(maxSize: number, maxTime: Duration, scheduler: Scheduler, fairBackpressure?: boolean): Flux<T[]>;
  /** Collects in the arrays or Sets that `supplier` makes. */
  bufferTimeout<C extends T[] | Set<T>>(
    maxSize: number,
    maxTime: Duration,
    supplier: () => C,
    fairBackpressure?: boolean,
  ): Flux<C>;
  /** Keeps time on `scheduler`, and collects in what `supplier` makes. */
  bufferTimeout<C extends T[] | Set<T>>(
    maxSize: number,
    maxTime: Duration,
    scheduler: Scheduler,
    supplier: () => C,
    fairBackpressure?: boolean,
  ): Flux<C>;
  bufferTimeout(maxSize: number, maxTime: Duration, ...options: unknown[]): Flux<Batch<T>> {
    const { limits, supplier, fair } = batchLimitsOf('bufferTimeout', maxSize, maxTime, options);
    const supply = supplierOf<T>(supplier, 'bufferTimeout');
    const Operator = fair ? FairBufferTimeout : BufferTimeout;
    return this.liftFlux<Batch<T>>((downstream) => new Operator(downstream, limits, supply));
  }

  /**
   * Ends an array with each value that satisfies `predicate`. With `cutBefore`, that value starts the next array
   * instead.
   *
   * @example
   * Flux.range(1, 5).bufferUntil((n) => n % 2 === 0);
   * // → [1, 2], [3, 4], [5], complete
   */
  bufferUntil(predicate: (value: T) => boolean, cutBefore: boolean = false): Flux<T[]> {
    checkFunction(predicate, 'bufferUntil', 'the predicate');
    return this.bufferCut(() => predicate, flagOf(cutBefore, 'bufferUntil', 'cutBefore') ? 'before' : 'after');
  }

  /**
   * Collects runs of values that satisfy `predicate`, and leaves out the values between the runs.
   *
   * @example
   * Flux.just(1, 2, 0, 0, 3).bufferWhile((n) => n > 0);
   * // → [1, 2], [3], complete
   */
  bufferWhile(predicate: (value: T) => boolean): Flux<T[]> {
    checkFunction(predicate, 'bufferWhile', 'the predicate');
    return this.bufferCut(() => (value) => !predicate(value), 'drop');
  }

  /**
   * Collects runs of equal values, or of values with equal keys. `keyComparator` is given neighbouring keys, and says
   * whether they are the same.
   *
   * @example
   * Flux.just('ant', 'ape', 'bee').bufferUntilChanged((word) => word[0]);
   * // → [ant, ape], [bee], complete
   */
  bufferUntilChanged<K = T>(
    keySelector?: (value: T) => K,
    keyComparator?: (previous: K, key: K) => boolean,
  ): Flux<T[]> {
    return this.bufferCut(keyChangesOf('bufferUntilChanged', keySelector, keyComparator), 'before');
  }

  /**
   * Opens an array for each value of `openings`, and emits it when the publisher that `closing` makes from that value
   * signals. Arrays may overlap or be empty, and wait until requested. It requests everything, and discards what
   * arrives while none is open.
   *
   * @example
   * Flux.interval(Duration.ofMillis(100))
   *   .take(5)
   *   .bufferWhen(Mono.delay(Duration.ofMillis(150)), () => Mono.delay(Duration.ofMillis(200)));
   * // → [1, 2], complete
   */
  bufferWhen<S, C extends T[] | Set<T> = T[]>(
    openings: Publisher<S>,
    closing: (opening: S) => Publisher<unknown>,
    supplier?: () => C,
  ): Flux<C> {
    return this.bufferSpans(spansOf(openings, closing, 'bufferWhen'), supplier) as Flux<C>;
  }

  private bufferCount(maxSize: number, skip: unknown, supplier: unknown): Flux<Batch<T>> {
    const size = checkCount(maxSize, 'buffer', 'maxSize', 1);
    const step = checkCount(skip as number, 'buffer', 'skip', 1);
    const supply = supplierOf<T>(supplier, 'buffer');
    const Operator = step < size ? BufferOverlapping : BufferCount;
    return this.liftFlux<Batch<T>>((downstream) => new Operator(downstream, new Stride(size, step), supply));
  }

  private bufferCut(newPredicate: () => (value: T) => boolean, cut: Cut): Flux<T[]> {
    return this.liftFlux<Batch<T>>((downstream) => new BufferPredicate(downstream, newPredicate(), cut), 1) as Flux<
      T[]
    >;
  }

  private bufferSpans<S>(timing: SpanTiming<S>, supplier: unknown): Flux<Batch<T>> {
    const supply = supplierOf<T>(supplier, 'bufferWhen');
    return flux(paced<T, Batch<T>>(this.source, (downstream) => new BufferWhen(downstream, timing, supply)));
  }
}
