import type { Duration } from '../../core/duration.ts';
import { Fuseable, negotiateFusion, offeredFusion, type QueueSubscription } from '../../core/fusion.ts';
import { below } from '../../core/labels.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import type { Connectable } from './connectable.ts';

/** How long a connection outlives its last subscriber. */
interface Grace {
  readonly period: Duration;
  readonly scheduler: Scheduler;
}

/** Connects when there are `threshold` subscribers, and disconnects when there are none. */
export function refCount<T>(source: Connectable<T>, threshold = 1, grace?: Grace): Source<T> {
  let current = new Tally(grace);
  return below(source, {
    prefetch: source.prefetch,
    subscribe(downstream) {
      if (current.over) current = new Tally(grace);
      const tally = current;
      const connects = tally.enter() === threshold && !tally.connected;
      if (connects) tally.connected = true;
      source.subscribe(new Counted(downstream, tally));
      if (connects) source.connect((connection) => tally.hold(connection));
    },
  });
}

/** Counts the subscribers of one connection. */
class Tally {
  connected = false;
  /** Whether the connection has ended or been given up, so that the next subscriber starts a new count. */
  over = false;
  private subscribers = 0;
  private abandoned = false;
  private connection: Disposable | undefined = undefined;
  private timer: Disposable | undefined = undefined;

  constructor(private readonly grace: Grace | undefined) {}

  enter(): number {
    this.timer?.dispose();
    return ++this.subscribers;
  }

  hold(connection: Disposable): void {
    this.connection = connection;
    if (this.abandoned) connection.dispose();
  }

  exit(): void {
    if (this.over || --this.subscribers > 0 || !this.connected) return;
    if (!this.grace) return this.disconnect();
    try {
      this.timer = this.grace.scheduler.schedule(() => this.disconnect(), this.grace.period);
    } catch (rejection) {
      dropError(rejection);
      this.disconnect();
    }
  }

  private disconnect(): void {
    this.over = this.abandoned = true;
    this.connection?.dispose();
  }
}

/** Reports one subscriber's departure to the tally. Everything else passes through, including fusion. */
class Counted<T> extends Relay<T> implements QueueSubscription<T> {
  private left = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly tally: Tally,
  ) {
    super(downstream);
  }

  protected override error(error: Error): void {
    this.tally.over = true;
    super.error(error);
  }

  protected override complete(): void {
    this.tally.over = true;
    super.complete();
  }

  override cancel(): void {
    if (this.left) return;
    this.left = true;
    super.cancel();
    this.tally.exit();
  }

  get offeredFusion(): number {
    return offeredFusion(this.upstream);
  }

  requestFusion(wanted: number): number {
    return negotiateFusion(this.upstream, wanted & Fuseable.ASYNC);
  }

  poll(): T | undefined {
    return (this.upstream as QueueSubscription<T>).poll();
  }

  isEmpty(): boolean {
    return (this.upstream as QueueSubscription<T>).isEmpty();
  }

  clear(): void {
    (this.upstream as QueueSubscription<T>).clear();
  }
}
