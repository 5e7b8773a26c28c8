import { checkCount, checkElement } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import { LARGE_PREFETCH, queueCapacity } from '../../core/inbox.ts';
import { checkTeardown, runQuietly } from '../../operators/generating/clean-up.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { BufferedMulticast } from '../../sinks/buffered-multicast.ts';
import { DirectMulticast, DirectUnicast } from '../../sinks/direct.ts';
import { Replay } from '../../sinks/replay.ts';
import { Unicast } from '../../sinks/unicast.ts';
import { retentionOf } from '../retention.ts';
import { ManySink } from './handles.ts';

/** The choice of who may subscribe to a sink, and what a late subscriber gets. */
export class ManySpec {
  /** One subscriber in the sink's whole life. A second gets an `IllegalStateError`. */
  unicast(): UnicastSpec {
    return new UnicastSpec();
  }

  /** Any number of subscribers, who get what is emitted after they subscribe. */
  multicast(): MulticastSpec {
    return new MulticastSpec();
  }

  /** Any number of subscribers, who first get what the sink remembers. */
  replay(): MulticastReplaySpec {
    return new MulticastReplaySpec();
  }
}

/** The sinks for one subscriber. */
export class UnicastSpec {
  /**
   * Keeps values until they are requested: any number, or exactly `capacity`. An error waits behind them.
   * `onEnd` runs when the sink is completed, failed or cancelled.
   *
   * @example
   * const orders = Sinks.many().unicast().onBackpressureBuffer<string>();
   * orders.tryEmitNext('tea');
   * orders.asFlux();
   * // → tea
   */
  onBackpressureBuffer<T>(capacity: number = Infinity, onEnd?: (() => void) | { dispose(): void }): ManySink<T> {
    checkCount(capacity, 'onBackpressureBuffer', 'capacity', 1);
    const callback = onEnd === undefined ? undefined : checkTeardown(onEnd, 'onBackpressureBuffer');
    return new ManySink(new Unicast<T>(() => runQuietly(callback), capacity));
  }

  /**
   * Keeps nothing: it refuses a value unless the subscriber is there and has demand.
   *
   * @example
   * Sinks.many().unicast().onBackpressureError().tryEmitNext('tea');
   * // → FAIL_ZERO_SUBSCRIBER
   */
  onBackpressureError<T>(): ManySink<T> {
    return new ManySink(new DirectUnicast<T>());
  }
}

/** The sinks for many subscribers, with no history. */
export class MulticastSpec {
  /**
   * Keeps values until there are subscribers and all have demand. An error overtakes them. A `bufferSize` above 1 is
   * rounded up to a power of two, 8 at least. With `autoCancel`, the sink shuts down when its last subscriber leaves.
   *
   * @example
   * const news = Sinks.many().multicast().onBackpressureBuffer<string>();
   * news.asFlux().subscribe().dispose();
   * news.asFlux();
   * // → complete
   */
  onBackpressureBuffer<T>(bufferSize: number = LARGE_PREFETCH, autoCancel: boolean = true): ManySink<T> {
    const capacity = queueCapacity(checkCount(bufferSize, 'onBackpressureBuffer', 'bufferSize', 1));
    return new ManySink(new BufferedMulticast<T>(capacity, autoCancel));
  }

  /**
   * Keeps nothing, and refuses a value unless every subscriber has demand.
   *
   * @example
   * const news = Sinks.many().multicast().directAllOrNothing<string>();
   * news.asFlux().subscribe();
   * news.tryEmitNext('rain');
   * // → OK
   */
  directAllOrNothing<T>(): ManySink<T> {
    return new ManySink(new DirectMulticast<T>(true));
  }

  /**
   * Keeps nothing, and skips the subscribers that have no demand. It refuses a value only if none can take it.
   *
   * @example
   * Sinks.many().multicast().directBestEffort().tryEmitNext('rain');
   * // → FAIL_ZERO_SUBSCRIBER
   */
  directBestEffort<T>(): ManySink<T> {
    return new ManySink(new DirectMulticast<T>(false));
  }
}

/** The sinks that remember. They never overflow: a slow subscriber keeps its unread values in memory. */
export class MulticastReplaySpec {
  /**
   * Remembers every value. `batchSize` tunes storage on the JVM, and makes no difference here.
   *
   * @example
   * const chat = Sinks.many().replay().all<string>();
   * chat.tryEmitNext('hello');
   * chat.asFlux();
   * // → hello
   */
  all<T>(batchSize?: number): ManySink<T> {
    if (batchSize !== undefined) checkCount(batchSize, 'all', 'batchSize', 1);
    return this.limit(Infinity);
  }

  /**
   * Remembers the last value.
   *
   * @example
   * const price = Sinks.many().replay().latest<number>();
   * price.tryEmitNext(3);
   * price.tryEmitNext(4);
   * price.asFlux();
   * // → 4
   */
  latest<T>(): ManySink<T> {
    return this.limit(1);
  }

  /**
   * Remembers the last value, which is `value` to begin with.
   *
   * @example
   * Sinks.many().replay().latestOrDefault('offline').asFlux();
   * // → offline
   */
  latestOrDefault<T>(value: T): ManySink<T> {
    const sink = this.latest<T>();
    sink.tryEmitNext(checkElement(value, 'latestOrDefault', 'For no default, use latest().'));
    return sink;
  }

  /**
   * Remembers the last `historySize` values.
   *
   * @example
   * const scores = Sinks.many().replay().limit<number>(2);
   * for (const score of [1, 2, 3]) scores.tryEmitNext(score);
   * scores.asFlux();
   * // → 2, 3
   */
  limit<T>(historySize: number): ManySink<T>;
  /** Remembers the values younger than `maxAge`. */
  limit<T>(maxAge: Duration, scheduler?: Scheduler): ManySink<T>;
  /** Limits the memory by both number and age. */
  limit<T>(historySize: number, maxAge: Duration, scheduler?: Scheduler): ManySink<T>;
  limit<T>(...limits: unknown[]): ManySink<T> {
    return new ManySink(new Replay<T>(retentionOf('limit', limits, 1)));
  }
}
