import { checkCount } from '../../core/checks.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { LARGE_PREFETCH, replenishLimit } from '../../core/inbox.ts';
import { dispatch } from '../../operators/parallel/dispatch.ts';
import { CancelOn } from '../../operators/threading/cancel-on.ts';
import { publishOn } from '../../operators/threading/publish-on.ts';
import { subscribeOn } from '../../operators/threading/subscribe-on.ts';
import { checkScheduler, type Scheduler } from '../../schedulers/scheduler.ts';
import { CORES, Schedulers } from '../../schedulers/schedulers.ts';
import type { Flux } from '../flux.ts';
import { ParallelFlux } from '../parallel-flux.ts';
import { flux } from '../wrap.ts';
import { FluxSharing } from './sharing.ts';

export abstract class FluxThreading<T> extends FluxSharing<T> {
  /**
   * Moves everything below it to one of the scheduler's threads, through a queue of `prefetch` values (256 unless
   * given). An error waits behind the queued values; a cancel discards them. If the scheduler refuses a task, the
   * sequence fails with `RejectedExecutionError`.
   *
   * @example
   * Flux.just(1, 2)
   *   .publishOn(Schedulers.single())
   *   .map((n) => `${n} on ${Schedulers.currentThreadName()}`);
   * // → 1 on single-1, 2 on single-1, complete
   */
  publishOn(scheduler: Scheduler, prefetch?: number): Flux<T>;
  /** With `delayError` false, an error overtakes the queued values, which are discarded. */
  publishOn(scheduler: Scheduler, delayError: boolean, prefetch: number): Flux<T>;
  publishOn(scheduler: Scheduler, second: number | boolean = LARGE_PREFETCH, third = LARGE_PREFETCH): Flux<T> {
    const prefetch = checkCount(typeof second === 'boolean' ? third : second, 'publishOn', 'prefetch', 1);
    const handOver = { prefetch, limit: replenishLimit(prefetch), delayError: second !== false };
    return flux(publishOn(this.source, checkScheduler(scheduler, 'publishOn'), handOver));
  }

  /**
   * Subscribes to everything above it, and requests from it, on one of the scheduler's threads. That is where the
   * source then runs, wherever in the chain this stands. With `requestOnSeparateThread` false, later requests are
   * made on whichever thread asks.
   *
   * @example
   * Flux.just(1, 2)
   *   .map((n) => `${n} on ${Schedulers.currentThreadName()}`)
   *   .subscribeOn(Schedulers.boundedElastic());
   * // → 1 on boundedElastic-1, 2 on boundedElastic-1, complete
   */
  subscribeOn(scheduler: Scheduler, requestOnSeparateThread: boolean = true): Flux<T> {
    return flux(subscribeOn(this.source, checkScheduler(scheduler, 'subscribeOn'), requestOnSeparateThread));
  }

  /**
   * Passes a cancel upstream on one of the scheduler's threads, for sources that must be closed there.
   *
   * @example
   * Flux.range(1, 5).cancelOn(Schedulers.single()).take(2);
   * // → 1, 2, complete
   */
  cancelOn(scheduler: Scheduler): Flux<T> {
    checkScheduler(scheduler, 'cancelOn');
    return this.liftFlux<T>((downstream) => new CancelOn(downstream, scheduler));
  }

  /**
   * Splits demand into batches: it asks upstream for `highTide` values, and for `lowTide` more each time that many
   * have gone out. `lowTide` is three quarters of `highTide` unless it is given and smaller; 0 means a whole batch.
   * It limits what is requested, not how many values pass in a second.
   *
   * @example
   * Flux.range(1, 5).limitRate(2);
   * // → 1, 2, 3, 4, 5, complete
   */
  limitRate(highTide: number, lowTide: number = highTide): Flux<T> {
    const prefetch = checkCount(highTide, 'limitRate', 'the rate', 1);
    checkCount(lowTide, 'limitRate', 'lowTide');
    const limit = lowTide >= prefetch || prefetch === Infinity ? replenishLimit(prefetch) : lowTide || prefetch;
    return flux(publishOn(this.source, Schedulers.immediate(), { prefetch, limit, delayError: true }));
  }

  /**
   * Deals the values out to `parallelism` rails in turn, four unless given. It changes no thread: follow it with
   * `runOn` for that, and with `sequential` to get a Flux back.
   *
   * @example
   * Flux.range(1, 4).parallel(2).runOn(Schedulers.parallel()).sequential();
   * // → 1, 3, 2, 4, complete
   */
  parallel(parallelism: number = CORES, prefetch: number = LARGE_PREFETCH): ParallelFlux<T> {
    if (checkCount(parallelism, 'parallel', 'parallelism', 1) === Infinity) {
      throw new IllegalArgumentError(
        'parallel: parallelism cannot be Infinity. For no limit, use flatMap(mapper, Infinity).',
      );
    }
    return new ParallelFlux(dispatch(this.source, parallelism, checkCount(prefetch, 'parallel', 'prefetch', 1)));
  }
}
