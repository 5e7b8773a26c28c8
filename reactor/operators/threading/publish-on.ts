import type { Context } from '../../core/context.ts';
import { Fuseable, POLL_ME, type QueueSubscription } from '../../core/fusion.ts';
import { Inbox } from '../../core/inbox.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber } from '../../core/protocol.ts';
import { Lifted, type Source } from '../../core/source.ts';
import type { Scheduler, Worker } from '../../schedulers/scheduler.ts';
import { callOn } from './call-on.ts';
import { Prefetcher } from './prefetcher.ts';

/** How {@link publishOn} queues. */
interface PublishOnOptions {
  readonly prefetch: number;
  /** How many values are delivered before as many are requested again. */
  readonly limit: number;
  /** Whether an error waits behind the queued values. */
  readonly delayError: boolean;
}

/** Queues what `source` sends, and delivers it from tasks on one of the scheduler's workers. */
export function publishOn<T>(source: Source<T>, scheduler: Scheduler, options: PublishOnOptions): Source<T> {
  if (source.call) return callOn(source, scheduler);
  return new Lifted(
    source,
    (downstream) => new PublishOn(downstream, scheduler.createWorker(), options),
    options.prefetch,
  );
}

class PublishOn<T> extends Prefetcher<T> implements QueueSubscription<T> {
  private requested = 0;
  /** Whether downstream polls the queue itself. */
  private polled = false;
  /** Whether a task is waiting or running. */
  private scheduled = false;
  private missed = false;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly worker: Worker,
    private readonly options: PublishOnOptions,
  ) {
    super(new Inbox(options.prefetch, options.limit));
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  request(count: number): void {
    this.requested += count;
    this.wake();
  }

  override cancel(): void {
    super.cancel();
    this.worker.dispose();
    if (!this.polled) this.clear();
  }

  get offeredFusion(): number {
    return Fuseable.ASYNC;
  }

  requestFusion(wanted: number): number {
    this.polled = (wanted & Fuseable.ASYNC) !== 0;
    return wanted & Fuseable.ASYNC;
  }

  poll(): T | undefined {
    const value = this.inbox.poll();
    if (value !== undefined) this.inbox.consumed();
    return value;
  }

  isEmpty(): boolean {
    return this.inbox.isEmpty();
  }

  protected start(): void {
    this.downstream.onSubscribe(this);
    this.inbox.start();
  }

  protected wake(): void {
    this.missed = true;
    if (this.scheduled || this.stopped) return;
    this.scheduled = true;
    try {
      this.worker.schedule(this.drain);
    } catch (rejection) {
      if (this.failure) dropError(this.failure);
      this.finish(operatorError(rejection, this.inbox.upstream));
    }
  }

  private readonly drain = (): void => {
    while (this.missed && !this.stopped) {
      this.missed = false;
      if (this.polled) this.announce();
      else this.deliver();
    }
    this.scheduled = false;
  };

  private announce(): void {
    const { done } = this;
    this.downstream.onNext(POLL_ME);
    if (!done || this.stopped) return;
    // The queue is left as it is: downstream may have values still to poll.
    this.end(this.failure);
  }

  private deliver(): void {
    const { inbox } = this;
    const downstream = this.downstream as ConditionalSubscriber<T>;
    while (!this.stopped) {
      if (this.failure && !this.options.delayError) return this.finish(this.failure);
      if (this.requested === 0) return this.done && inbox.isEmpty() ? this.finish(this.failure) : undefined;
      const { done } = this;
      let value: T | undefined;
      try {
        value = inbox.poll();
      } catch (thrown) {
        return this.finish(operatorError(thrown, inbox.upstream));
      }
      if (this.stopped) return this.discard(value);
      if (value === undefined) return done ? this.finish(this.failure) : undefined;
      this.requested--;
      if (!downstream.conditional) downstream.onNext(value);
      else if (!downstream.tryOnNext(value)) this.requested++;
      inbox.consumed();
    }
  }

  private finish(error: Error | undefined): void {
    if (error) this.clear();
    this.end(error);
  }

  private end(error: Error | undefined): void {
    this.stopped = true;
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
    this.worker.dispose();
  }
}
