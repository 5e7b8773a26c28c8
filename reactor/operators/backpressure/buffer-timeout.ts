import { Duration } from '../../core/duration.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { Backlog } from './backlog.ts';

/** How many values may wait, for how long, and who hears of those that may not. */
interface Eviction<T> {
  readonly ttlMillis: number;
  readonly capacity: number;
  readonly onEvicted: (value: T) => void;
  readonly scheduler: Scheduler;
}

/** Queues values for a limited time. The oldest is evicted when its time is up or its place is needed. */
export class OnBackpressureTimeout<T> extends Backlog<T> {
  protected readonly delaysError = true;
  /** The timer of each queued value, in the same order. */
  private readonly timers = new Queue<Disposable>();
  private readonly ttl: Duration;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly eviction: Eviction<T>,
  ) {
    super(downstream);
    this.ttl = Duration.ofMillis(eviction.ttlMillis);
  }

  protected admit(value: T): void {
    if (this.queue.size >= this.eviction.capacity) this.evictOldest();
    this.timers.offer(this.eviction.scheduler.schedule(this.expire, this.ttl));
    this.queue.offer(value);
  }

  override poll(): T | undefined {
    this.timers.poll()?.dispose();
    return super.poll();
  }

  override clear(): void {
    while (this.queue.size > 0) this.evictOldest();
  }

  private readonly expire = (): void => {
    this.evictOldest();
    this.drain();
  };

  private evictOldest(): void {
    const value = this.poll();
    if (value === undefined) return;
    try {
      this.eviction.onEvicted(value);
    } catch (thrown) {
      dropError(thrown);
    }
    this.discard(value);
  }
}
