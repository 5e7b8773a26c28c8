import { checkCount, checkDuration, checkFunction } from '../core/checks.ts';
import type { Duration } from '../core/duration.ts';
import type { Disposable } from '../core/protocol.ts';
import { SOURCE } from '../core/source.ts';
import { autoConnect, type Connectable } from '../operators/sharing/connectable.ts';
import { refCount } from '../operators/sharing/ref-count.ts';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.ts';
import { Schedulers } from '../schedulers/schedulers.ts';
import { Flux } from './flux.ts';
import { connectableFacade } from './wrap-connectable.ts';
import { flux } from './wrap.ts';

/** A Flux whose subscribers share one subscription to the source. Subscribing does not start it: connecting does. */
export class ConnectableFlux<T> extends Flux<T> {
  /** @internal */
  constructor(private readonly connectable: Connectable<T>) {
    super(connectable);
  }

  /**
   * Subscribes to the source, unless it is connected already. Disposing the result cancels the source and fails the
   * subscribers with a `CancellationError`.
   *
   * @example
   * const prices = Flux.just(3, 4).replay();
   * prices.connect();
   * prices;
   * // → 3, 4, complete
   */
  connect(): Disposable;
  /** Hands over the connection before the source starts, so that even a synchronous source can be stopped. */
  connect(onConnection: (connection: Disposable) => void): void;
  connect(onConnection?: (connection: Disposable) => void): Disposable | void {
    if (onConnection !== undefined) {
      return this.connectable.connect(checkFunction(onConnection, 'connect', 'the callback'));
    }
    let result: Disposable | undefined;
    this.connectable.connect((connection) => (result = connection));
    return result;
  }

  /**
   * Connects once, when `minSubscribers` have subscribed; with 0, right now. It stays connected when they leave:
   * `onConnection` receives the means to disconnect.
   *
   * @example
   * const both = Flux.just(1, 2).publish().autoConnect(2);
   * Flux.merge(both, both);
   * // → 1, 1, 2, 2, complete
   */
  autoConnect(minSubscribers: number = 1, onConnection?: (connection: Disposable) => void): Flux<T> {
    checkCount(minSubscribers, 'autoConnect', 'minSubscribers');
    if (onConnection !== undefined) checkFunction(onConnection, 'autoConnect', 'the callback');
    return flux(autoConnect(this.connectable, minSubscribers, onConnection));
  }

  /**
   * Connects when there are `minSubscribers`, and disconnects when all have left. Later ones can connect it again.
   *
   * @example
   * const ticks = Flux.range(1, 100).publish().refCount();
   * Flux.concat(ticks.take(2), ticks.take(2));
   * // → 1, 2, 1, 2, complete
   */
  refCount(minSubscribers?: number): Flux<T>;
  /** Stays connected for `gracePeriod` after the last subscriber has left, in case another comes. */
  refCount(minSubscribers: number, gracePeriod: Duration, scheduler?: Scheduler): Flux<T>;
  refCount(minSubscribers = 1, period?: Duration, scheduler?: Scheduler): Flux<T> {
    checkCount(minSubscribers, 'refCount', 'minSubscribers', 1);
    const grace =
      period !== undefined && checkDuration(period, 'refCount') > 0
        ? { period, scheduler: checkScheduler(scheduler ?? Schedulers.parallel(), 'refCount') }
        : undefined;
    return flux(refCount(this.connectable, minSubscribers, grace));
  }

  /**
   * Rules out fusion, and can still be connected.
   *
   * @example
   * Flux.just(1, 2).replay().hide().autoConnect();
   * // → 1, 2, complete
   */
  override hide(): ConnectableFlux<T> {
    const hidden = super.hide()[SOURCE];
    return new ConnectableFlux<T>({
      subscribe: (downstream) => hidden.subscribe(downstream),
      connect: (onConnection) => this.connectable.connect(onConnection),
      prefetch: this.connectable.prefetch,
    });
  }
}

connectableFacade.wrap = (source) => new ConnectableFlux(source);
