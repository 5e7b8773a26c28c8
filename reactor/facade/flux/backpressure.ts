import { checkCount, checkDuration, checkFunction } from '../../core/checks.ts';
import { Duration } from '../../core/duration.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import { OnBackpressureStrategy } from '../../operators/backpressure/buffer-strategy.ts';
import { OnBackpressureTimeout } from '../../operators/backpressure/buffer-timeout.ts';
import { OnBackpressureBuffer } from '../../operators/backpressure/buffer.ts';
import { OnBackpressureDrop } from '../../operators/backpressure/drop.ts';
import { BufferOverflowStrategy, overrun } from '../../operators/backpressure/overflow.ts';
import { checkScheduler, type Scheduler } from '../../schedulers/scheduler.ts';
import { Schedulers } from '../../schedulers/schedulers.ts';
import type { Attach } from '../facade.ts';
import type { Flux } from '../flux.ts';
import { FluxBatching } from './batching.ts';

type Callback<T> = (value: T) => void;
type BySize<T> = [maxSize?: number, second?: Callback<T> | BufferOverflowStrategy, strategy?: BufferOverflowStrategy];
type ByAge<T> = [ttl: Duration, maxSize: number, onEvicted: Callback<T>, scheduler?: Scheduler];

const BUFFER = 'onBackpressureBuffer';

export abstract class FluxBackpressure<T> extends FluxBatching<T> {
  /**
   * Requests everything, and queues what has not been asked for yet. A value beyond `maxSize` goes to `onOverflow`
   * and cancels the source; the `OverflowError` arrives after the queued values. A cancel discards the queue.
   *
   * @example
   * Flux.interval(Duration.ofMillis(1)).onBackpressureBuffer().delayElements(Duration.ofMillis(10)).take(3);
   * // → 0, 1, 2, complete
   */
  onBackpressureBuffer(maxSize?: number, onOverflow?: (value: T) => void): Flux<T>;
  /** Lets `strategy` deal with a full queue. With one that drops, a source's error overtakes the queued values. */
  onBackpressureBuffer(maxSize: number, strategy: BufferOverflowStrategy): Flux<T>;
  /** Lets `strategy` deal with a full queue, and shows `onOverflow` each value that gives way. */
  onBackpressureBuffer(maxSize: number, onOverflow: (value: T) => void, strategy: BufferOverflowStrategy): Flux<T>;
  /** Evicts the oldest value when it has waited for `ttl`, when the queue is full, and on cancel. */
  onBackpressureBuffer(ttl: Duration, maxSize: number, onEvicted: (value: T) => void, scheduler?: Scheduler): Flux<T>;
  onBackpressureBuffer(...args: BySize<T> | ByAge<T>): Flux<T> {
    const timed = args[0] instanceof Duration || typeof args[1] === 'number';
    return this.liftFlux(timed ? byAge(...(args as ByAge<T>)) : bySize(...(args as BySize<T>)), Infinity);
  }

  /**
   * Requests everything, and discards each value that arrives while there is no demand, after `onDropped` has seen it.
   *
   * @example
   * Flux.interval(Duration.ofMillis(10)).onBackpressureDrop().delayElements(Duration.ofMillis(25)).take(3);
   * // → 0, 3, 6, complete
   */
  onBackpressureDrop(onDropped?: (value: T) => void): Flux<T> {
    if (onDropped !== undefined) checkFunction(onDropped, 'onBackpressureDrop', 'the callback');
    return this.liftFlux<T>((downstream) => new OnBackpressureDrop(downstream, onDropped), Infinity);
  }

  /**
   * Requests everything, and fails with an `OverflowError` as soon as a value arrives without demand.
   *
   * @example
   * Flux.range(1, 3).onBackpressureError().delayElements(Duration.ofMillis(10)).onErrorReturn('overrun');
   * // → overrun, complete
   */
  onBackpressureError(): Flux<T> {
    return this.onBackpressureDrop(() => {
      throw overrun();
    });
  }

  /**
   * Requests everything, and keeps only the newest value that has not been asked for. Older ones are discarded.
   *
   * @example
   * Flux.range(1, 5).onBackpressureLatest().delayElements(Duration.ofMillis(10));
   * // → 1, 5, complete
   */
  onBackpressureLatest(): Flux<T> {
    return this.onBackpressureBuffer(1, BufferOverflowStrategy.DROP_OLDEST);
  }
}

function bySize<T>(...[maxSize = Infinity, second, third]: BySize<T>): Attach<T> {
  checkCount(maxSize, BUFFER, 'maxSize', 1);
  const [onOverflow, strategy] = typeof second === 'string' ? [undefined, second] : [second, third];
  if (onOverflow !== undefined) checkFunction(onOverflow, BUFFER, 'onOverflow');
  if (strategy === undefined) return (downstream) => new OnBackpressureBuffer(downstream, maxSize, onOverflow);
  if (!Object.hasOwn(BufferOverflowStrategy, strategy)) {
    throw new IllegalArgumentError(
      `${BUFFER} needs a strategy, such as BufferOverflowStrategy.DROP_OLDEST, but got ${describeValue(strategy)}.`,
    );
  }
  return (downstream) => new OnBackpressureStrategy(downstream, maxSize, strategy, onOverflow);
}

function byAge<T>(...[ttl, maxSize, onEvicted, scheduler = Schedulers.parallel()]: ByAge<T>): Attach<T> {
  const eviction = {
    ttlMillis: checkDuration(ttl, BUFFER),
    capacity: checkCount(maxSize, BUFFER, 'maxSize', 1),
    onEvicted: checkFunction(onEvicted, BUFFER, 'onEvicted'),
    scheduler: checkScheduler(scheduler, BUFFER),
  };
  return (downstream) => new OnBackpressureTimeout(downstream, eviction);
}
