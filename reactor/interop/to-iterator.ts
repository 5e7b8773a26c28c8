import { Context } from '../core/context.ts';
import { currentThread } from '../core/current-thread.ts';
import { IllegalStateError } from '../core/errors.ts';
import { queueFull, replenishLimit } from '../core/inbox.ts';
import { dropError } from '../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../core/protocol.ts';
import { Queue } from '../core/queue.ts';
import type { Source } from '../core/source.ts';
import { Arbiter } from '../core/subscriptions.ts';

/** Where `toIterable` keeps prefetched values. An `offer` that answers false is an overflow. */
export interface ValueQueue<T> {
  offer(value: T): boolean | void;
  poll(): T | undefined;
}

interface Waiter<T> {
  resolve(result: IteratorResult<T, undefined>): void;
  reject(error: Error): void;
}

/** Subscribes on the first `next`. With a `prefetch` of 0, it requests one value for each `next` and no more. */
export class SourceIterator<T> implements AsyncIterableIterator<T>, CoreSubscriber<T> {
  private readonly upstream = new Arbiter();
  private readonly waiters = new Queue<Waiter<T>>();
  private consumed = 0;
  private subscribed = false;
  private ended = false;
  private failure: Error | undefined = undefined;

  constructor(
    private readonly source: Source<T>,
    private readonly prefetch: number = 0,
    private values: ValueQueue<T> = new Queue<T>(),
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return new Promise((resolve, reject) => {
      this.waiters.offer({ resolve, reject });
      this.serveWaiters();
      if (this.ended) return;
      if (this.prefetch === 0) this.upstream.request(1);
      if (this.subscribed) return;
      this.subscribed = true;
      if (this.prefetch > 0) this.upstream.request(this.prefetch);
      this.source.subscribe(this);
    });
  }

  /** Cancels at once, even while a `next` is pending. */
  return(): Promise<IteratorResult<T, undefined>> {
    this.values = new Queue();
    if (this.failure) dropError(this.failure);
    this.failure = undefined;
    this.ended = true;
    this.upstream.cancel();
    this.serveWaiters();
    return Promise.resolve({ done: true, value: undefined });
  }

  currentContext(): Context {
    return Context.empty();
  }

  onSubscribe(subscription: Subscription): void {
    this.upstream.switchTo(subscription);
  }

  onNext(value: T): void {
    if (this.ended) return;
    if (this.values.offer(value) !== false) return this.serveWaiters();
    this.upstream.cancel();
    this.onError(queueFull());
  }

  onError(error: Error): void {
    if (this.ended) return dropError(error);
    this.failure = error;
    this.onComplete();
  }

  onComplete(): void {
    this.ended = true;
    this.serveWaiters();
  }

  private serveWaiters(): void {
    while (!this.waiters.isEmpty()) {
      const value = this.values.poll();
      if (value === undefined && !this.ended) return;
      const waiter = this.waiters.poll() as Waiter<T>;
      if (value !== undefined) {
        waiter.resolve({ done: false, value });
        this.replenish();
      } else if (this.failure) {
        waiter.reject(this.failure);
        this.failure = undefined;
      } else waiter.resolve({ done: true, value: undefined });
    }
  }

  private replenish(): void {
    const limit = replenishLimit(this.prefetch);
    if (++this.consumed !== limit || this.ended) return;
    this.consumed = 0;
    this.upstream.request(limit);
  }
}

/** Reactor's `toIterable`: it prefetches, and like `block` it is refused on a thread that must not block. */
export function toIterable<T>(source: Source<T>, batchSize: number, newQueue?: () => ValueQueue<T>): AsyncIterable<T> {
  return {
    [Symbol.asyncIterator]() {
      const { name, nonBlocking } = currentThread();
      if (!nonBlocking) return new SourceIterator(source, batchSize, newQueue?.());
      throw new IllegalStateError(
        `Iterating over a toIterable() / toStream() is blocking, which is not supported in thread ${name}`,
      );
    },
  };
}

/** A Web stream that requests one value for each read, and cancels when it is cancelled. */
export function toReadableStream<T>(source: Source<T>): ReadableStream<T> {
  const iterator = new SourceIterator(source);
  let cancelled = false;
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const result = await iterator.next();
        if (cancelled) return;
        if (result.done) controller.close();
        else controller.enqueue(result.value);
      },
      async cancel() {
        cancelled = true;
        await iterator.return();
      },
    },
    { highWaterMark: 0 },
  );
}
