import type { Context } from './context.ts';
import { OverflowError } from './errors.ts';
import { Fuseable, negotiateFusion, type QueueSubscription } from './fusion.ts';
import { keepSubclassFast } from './keep-fast.ts';
import { discard, discardAll, wantsDiscards } from './mishaps.ts';
import type { Subscription } from './protocol.ts';
import { Queue } from './queue.ts';
import type { Run } from './run.ts';
import { INERT } from './subscriptions.ts';

/** The default prefetch from each of several sources. */
export const SMALL_PREFETCH = 32;
/** The default prefetch from a single source, and the default concurrency. */
export const LARGE_PREFETCH = 256;

/** How many values are consumed before as many are requested again: three quarters of the prefetch. */
export function replenishLimit(prefetch: number): number {
  return prefetch === Infinity ? Infinity : prefetch - Math.floor(prefetch / 4);
}

/** How many values a queue asked to hold `size` really takes: Reactor rounds up to a power of two, 8 at least. */
export function queueCapacity(size: number): number {
  return size === 1 || size === Infinity ? size : Math.max(8, 2 ** Math.ceil(Math.log2(size)));
}

/** The error for a source that sent more than a queue had asked for. */
export function queueFull(): Error {
  return new OverflowError("Queue is full: Reactive Streams source doesn't respect backpressure");
}

/** The prefetched values of one upstream: kept in a queue, or left with the upstream itself when the two fuse. */
export class Inbox<T> {
  fusion: number = Fuseable.NONE;
  upstream: Subscription = INERT;
  /** `upstream` again, once the two have fused. */
  private fused: QueueSubscription<T> | undefined = undefined;
  private queue: Queue<T> | undefined = undefined;
  private consumedSinceRequest = 0;

  constructor(
    private readonly prefetch: number,
    private readonly limit: number = replenishLimit(prefetch),
  ) {
    keepSubclassFast(new.target);
  }

  /** Call from `onSubscribe`. After `SYNC`, no signal will come: an empty poll is the completion. */
  open(upstream: Subscription, wanted: number = Fuseable.ANY): number {
    this.upstream = upstream;
    this.fusion = negotiateFusion(upstream, wanted);
    if (this.fusion !== Fuseable.NONE) this.fused = upstream as QueueSubscription<T>;
    return this.fusion;
  }

  /** Makes the first request. */
  start(): void {
    if (this.fusion !== Fuseable.SYNC) this.upstream.request(this.prefetch);
  }

  /** Call from `onNext`. Returns false when the upstream has overrun the queue. */
  offer(value: T): boolean {
    if (this.fused !== undefined) return true;
    const queue = (this.queue ??= new Queue());
    if (queue.size >= this.prefetch && queue.size >= queueCapacity(this.prefetch)) return false;
    queue.offer(value);
    return true;
  }

  /** The next value, if any. When fused, this runs upstream callbacks and throws their failure. */
  poll(): T | undefined {
    return this.fused === undefined ? this.queue?.poll() : this.fused.poll();
  }

  /** Some of the next values at once, if the upstream is fused and has them in a row. */
  nextRun(): Run<T> | undefined {
    return this.fused?.nextRun?.();
  }

  isEmpty(): boolean {
    if (this.fused !== undefined) return this.fused.isEmpty();
    return this.queue === undefined || this.queue.size === 0;
  }

  /** Counts values as used up, and requests more once the limit is reached. */
  consumed(count = 1): void {
    if (this.fusion === Fuseable.SYNC) return;
    const total = this.consumedSinceRequest + count;
    this.consumedSinceRequest = total < this.limit ? total : 0;
    if (total >= this.limit) this.upstream.request(total);
  }

  /** Lets go of the values that remain. */
  discardAll(context: Context): void {
    const { fused } = this;
    if (!fused) return discardAll(this.queue?.takeAll() ?? [], context);
    if (this.fusion === Fuseable.ASYNC || !wantsDiscards(context)) return fused.clear();
    try {
      for (let value = fused.poll(); value !== undefined; value = fused.poll()) discard(value, context);
    } catch {
      // Only a value that nobody asked for has failed, and the sequence is over.
      fused.clear();
    }
  }
}
