import { checkCount, checkFunction } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import { LARGE_PREFETCH } from '../../core/inbox.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import type { Cut } from '../../operators/batching/cut.ts';
import { GroupBy } from '../../operators/batching/group-by.ts';
import type { SpanTiming } from '../../operators/batching/spans.ts';
import { Stride } from '../../operators/batching/stride.ts';
import { WindowBoundary } from '../../operators/batching/window-boundary.ts';
import { WindowCount, WindowOverlapping } from '../../operators/batching/window-count.ts';
import { WindowPredicate } from '../../operators/batching/window-predicate.ts';
import { FairWindowTimeout } from '../../operators/batching/window-timeout-fair.ts';
import { WindowTimeout } from '../../operators/batching/window-timeout.ts';
import { WindowWhen } from '../../operators/batching/window-when.ts';
import { paced, type Paced } from '../../operators/timing/paced.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { batchLimitsOf, flagOf, keyChangesOf, spansOf, timedSpansOf } from '../batch-arguments.ts';
import type { Flux } from '../flux.ts';
import type { GroupedFlux } from '../grouped-flux.ts';
import { durationOf, meansDuration, ticksOf } from '../time-arguments.ts';
import { groupedFlux } from '../wrap-group.ts';
import { flux } from '../wrap.ts';
import { FluxBuffering } from './buffering.ts';

/** Operators know a window only as a publisher. It is a Flux because they are given `flux` to wrap it with. */
type Attach<T, Operator> = (downstream: CoreSubscriber<Publisher<T>>) => Operator;

export abstract class FluxBatching<T> extends FluxBuffering<T> {
  /**
   * Splits the sequence into windows of `maxSize` values. Each is a Flux that is emitted as it opens and takes one
   * subscriber. An error goes to the open windows too. With `skip`, a window opens every `skip` values, so they
   * overlap or leave gaps.
   *
   * @example
   * Flux.range(1, 5)
   *   .window(2)
   *   .flatMap((window) => window.collectList());
   * // → [1, 2], [3, 4], [5], complete
   */
  window(maxSize: number, skip?: number): Flux<Flux<T>>;
  /** Opens a window now and after each `timespan`. It requests everything: an unrequested window is an `OverflowError`. */
  window(timespan: Duration, scheduler?: Scheduler): Flux<Flux<T>>;
  /** Opens a window now and after each `openEvery`, and closes each `timespan` after it opened. */
  window(timespan: Duration, openEvery: Duration, scheduler?: Scheduler): Flux<Flux<T>>;
  /** Opens a window now and whenever `boundary` emits, and completes when either side does. */
  window(boundary: Publisher<unknown>): Flux<Flux<T>>;
  window(first: number | Duration | Publisher<unknown>, second?: unknown, third?: Scheduler): Flux<Flux<T>> {
    if (typeof first === 'number') {
      const size = checkCount(first, 'window', 'maxSize', 1);
      const skip = checkCount((second as number | undefined) ?? size, 'window', 'skip', 1);
      const Operator = skip < size ? WindowOverlapping : WindowCount;
      return this.windows((downstream) => new Operator<T>(downstream, new Stride(size, skip), flux));
    }
    if (meansDuration(first) && meansDuration(second)) {
      if (durationOf(second, 'window').toMillis() === first.toMillis()) return this.window(first, third);
      return this.windowSpans(timedSpansOf(first, second, third, 'window'));
    }
    const boundary = ticksOf(first, second, 'window');
    return this.pacedWindows((downstream) => new WindowBoundary<T>(downstream, boundary, flux));
  }

  /**
   * Opens a window now, and another whenever the open one has `maxSize` values or is `maxTime` old, so some may be
   * empty. It requests everything, and a window that nobody has requested is an `OverflowError`. With
   * `fairBackpressure`, it waits for the request instead, and asks upstream only for what fills the window.
   *
   * @example
   * Flux.interval(Duration.ofMillis(100))
   *   .take(5)
   *   .windowTimeout(10, Duration.ofMillis(350))
   *   .flatMap((window) => window.collectList());
   * // → [0, 1, 2], [3, 4], complete
   */
  windowTimeout(maxSize: number, maxTime: Duration, fairBackpressure?: boolean): Flux<Flux<T>>;
  /** Keeps time on `scheduler`. */
  windowTimeout(maxSize: number, maxTime: Duration, scheduler: Scheduler, fairBackpressure?: boolean): Flux<Flux<T>>;
  windowTimeout(maxSize: number, maxTime: Duration, ...options: unknown[]): Flux<Flux<T>> {
    const { limits, fair } = batchLimitsOf('windowTimeout', maxSize, maxTime, options);
    const Operator = fair ? FairWindowTimeout : WindowTimeout;
    return this.windows((downstream) => new Operator<T>(downstream, limits, flux));
  }

  /**
   * Ends a window with each value that satisfies `predicate`. With `cutBefore`, that value starts the next window
   * instead. After the first `prefetch`, values are requested as windows are read, so unread windows can stall the
   * sequence.
   *
   * @example
   * Flux.range(1, 5)
   *   .windowUntil((n) => n % 2 === 0)
   *   .flatMap((window) => window.collectList());
   * // → [1, 2], [3, 4], [5], complete
   */
  windowUntil(
    predicate: (value: T) => boolean,
    cutBefore: boolean = false,
    prefetch: number = LARGE_PREFETCH,
  ): Flux<Flux<T>> {
    checkFunction(predicate, 'windowUntil', 'the predicate');
    const cut = flagOf(cutBefore, 'windowUntil', 'cutBefore') ? 'before' : 'after';
    return this.windowCut(() => predicate, cut, checkCount(prefetch, 'windowUntil', 'prefetch', 1));
  }

  /**
   * Ends a window at each value that fails `predicate`, and discards that value. Two in a row make an empty window.
   *
   * @example
   * Flux.just(1, 2, 0, 0, 3)
   *   .windowWhile((n) => n > 0)
   *   .flatMap((window) => window.collectList());
   * // → [1, 2], [], [3], complete
   */
  windowWhile(predicate: (value: T) => boolean, prefetch: number = LARGE_PREFETCH): Flux<Flux<T>> {
    checkFunction(predicate, 'windowWhile', 'the predicate');
    return this.windowCut(
      () => (value) => !predicate(value),
      'drop',
      checkCount(prefetch, 'windowWhile', 'prefetch', 1),
    );
  }

  /**
   * Gives each run of equal values, or of values with equal keys, a window. `keyComparator` is given neighbouring
   * keys, and says whether they are the same.
   *
   * @example
   * Flux.just(1, 1, 2, 1)
   *   .windowUntilChanged()
   *   .flatMap((window) => window.collectList());
   * // → [1, 1], [2], [1], complete
   */
  windowUntilChanged<K = T>(
    keySelector?: (value: T) => K,
    keyComparator?: (previous: K, key: K) => boolean,
  ): Flux<Flux<T>> {
    return this.windowCut(keyChangesOf('windowUntilChanged', keySelector, keyComparator), 'before', LARGE_PREFETCH);
  }

  /**
   * Opens a window for each value of `openings`, and closes it when the publisher that `closing` makes from that value
   * signals. When `openings` completes, so does everything. It requests everything, and a window that nobody has
   * requested is an `OverflowError`.
   *
   * @example
   * Flux.interval(Duration.ofMillis(100))
   *   .take(5)
   *   .windowWhen(Flux.interval(Duration.ofMillis(280)), () => Mono.delay(Duration.ofMillis(150)))
   *   .flatMap((window) => window.collectList());
   * // → [2, 3], complete
   */
  windowWhen<S>(openings: Publisher<S>, closing: (opening: S) => Publisher<unknown>): Flux<Flux<T>> {
    return this.windowSpans(spansOf(openings, closing, 'windowWhen'));
  }

  /**
   * Emits a {@link GroupedFlux} for each key, which receives the values with that key. Keys compare as in a `Map`. All
   * groups share one `prefetch`, so the sequence hangs if groups are left unread, as when there are more of them than
   * `flatMap`'s concurrency. A cancelled group's key starts a new group.
   *
   * @example
   * Flux.range(1, 5)
   *   .groupBy((n) => (n % 2 === 0 ? 'even' : 'odd'))
   *   .flatMap((group) => group.count().map((count) => `${count} ${group.key()}`));
   * // → 3 odd, 2 even, complete
   */
  groupBy<K>(keyMapper: (value: T) => K, prefetch?: number): Flux<GroupedFlux<K, T>>;
  /** The groups receive what `valueMapper` makes of each value. */
  groupBy<K, V>(keyMapper: (value: T) => K, valueMapper: (value: T) => V, prefetch?: number): Flux<GroupedFlux<K, V>>;
  groupBy<K>(keyMapper: (value: T) => K, second?: number | ((value: T) => unknown), third?: number): Flux<unknown> {
    const [memberOf, prefetch] =
      typeof second === 'function' ? [second, third] : [(value: T): unknown => value, second];
    const grouping = {
      keyOf: checkFunction(keyMapper, 'groupBy', 'the key mapper'),
      memberOf,
      prefetch: checkCount(prefetch ?? LARGE_PREFETCH, 'groupBy', 'prefetch', 1),
      wrap: groupedFlux,
    };
    return this.liftFlux<Publisher<unknown>>(
      (downstream) => new GroupBy<T, K, unknown>(downstream, grouping),
      grouping.prefetch,
    );
  }

  private windows(attach: Attach<T, CoreSubscriber<T>>, prefetch?: number): Flux<Flux<T>> {
    return this.liftFlux(attach, prefetch) as Flux<Flux<T>>;
  }

  private pacedWindows(attach: Attach<T, Paced<T, Publisher<T>>>): Flux<Flux<T>> {
    return flux(paced(this.source, attach)) as Flux<Flux<T>>;
  }

  private windowCut(newPredicate: () => (value: T) => boolean, cut: Cut, prefetch: number): Flux<Flux<T>> {
    return this.windows(
      (downstream) => new WindowPredicate<T>(downstream, { picks: newPredicate(), cut, prefetch, wrap: flux }),
      prefetch,
    );
  }

  private windowSpans<S>(timing: SpanTiming<S>): Flux<Flux<T>> {
    return this.pacedWindows((downstream) => new WindowWhen<T, S>(downstream, timing, flux));
  }
}
