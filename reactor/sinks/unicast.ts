import { Context } from '../core/context.ts';
import { IllegalStateError } from '../core/errors.ts';
import { Fuseable, POLL_ME, type QueueSubscription } from '../core/fusion.ts';
import { discardAll } from '../core/mishaps.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import { Queue } from '../core/queue.ts';
import type { Source } from '../core/source.ts';
import { failAtOnce } from '../core/subscriptions.ts';
import { EmitResult } from './emit-result.ts';

/** The error for a second subscriber to a source that takes one in its whole life. */
export function secondSubscriber(): Error {
  return new IllegalStateError(
    'Sinks.many().unicast() sinks only allow a single Subscriber, and so do windows and groups. ' +
      'To use one twice, write publish((shared) => …), or use a multicast sink.',
  );
}

/** A queue that is pushed into, and that one subscriber reads at its own pace. An error waits behind the values. */
export class Unicast<T> implements Source<T>, QueueSubscription<T> {
  /** Whether the subscriber has cancelled. */
  cancelled = false;
  /** Whether completion or an error has been pushed. */
  done = false;
  /** Whether anyone has ever subscribed. */
  subscribed = false;
  protected readonly queue = new Queue<T>();
  protected downstream: CoreSubscriber<T> | undefined = undefined;
  protected fused = false;
  protected requested = 0;
  private context = Context.empty();
  private error: Error | undefined = undefined;
  private draining = false;
  private missed = false;

  /**
   * @param onEnd Called once, when an ending is pushed or the subscriber cancels, whichever comes first.
   * @param capacity How many values may wait.
   */
  constructor(
    private onEnd?: () => void,
    private readonly capacity = Infinity,
  ) {}

  subscribe(downstream: CoreSubscriber<T>): void {
    if (this.subscribed) return failAtOnce(downstream, secondSubscriber());
    this.subscribed = true;
    this.context = downstream.currentContext();
    downstream.onSubscribe(this);
    if (!this.cancelled) this.downstream = downstream;
    this.drain();
  }

  /** A value that is refused is left to the caller to discard. */
  tryEmitNext(value: T): EmitResult {
    if (this.done) return EmitResult.FAIL_TERMINATED;
    if (this.cancelled) return EmitResult.FAIL_CANCELLED;
    if (this.queue.size >= this.capacity) {
      return this.subscribed ? EmitResult.FAIL_OVERFLOW : EmitResult.FAIL_ZERO_SUBSCRIBER;
    }
    this.queue.offer(value);
    this.drain();
    return EmitResult.OK;
  }

  tryEmitError(error: Error): EmitResult {
    return this.end(error);
  }

  tryEmitComplete(): EmitResult {
    return this.end(undefined);
  }

  currentSubscriberCount(): number {
    return this.downstream ? 1 : 0;
  }

  /** The subscriber's context, for discarding. */
  currentContext(): Context {
    return this.context;
  }

  request(count: number): void {
    this.requested += count;
    this.drain();
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.downstream = undefined;
    this.notifyEnd();
    this.drain();
  }

  get offeredFusion(): number {
    return Fuseable.ASYNC;
  }

  requestFusion(wanted: number): number {
    this.fused = (wanted & Fuseable.ASYNC) !== 0;
    return wanted & Fuseable.ASYNC;
  }

  poll(): T | undefined {
    return this.queue.poll();
  }

  isEmpty(): boolean {
    return this.queue.isEmpty();
  }

  clear(): void {
    discardAll(this.queue.takeAll(), this.context);
  }

  private end(error: Error | undefined): EmitResult {
    if (this.done) return EmitResult.FAIL_TERMINATED;
    if (this.cancelled) return EmitResult.FAIL_CANCELLED;
    this.done = true;
    this.error = error;
    this.notifyEnd();
    this.drain();
    return EmitResult.OK;
  }

  private notifyEnd(): void {
    const { onEnd } = this;
    this.onEnd = undefined;
    onEnd?.();
  }

  private drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    while (this.missed) {
      this.missed = false;
      if (this.downstream) this.deliver(this.downstream);
      // A fused subscriber clears the queue itself.
      if (this.cancelled && !this.fused) this.clear();
    }
    this.draining = false;
  }

  private deliver(downstream: CoreSubscriber<T>): void {
    const { queue } = this;
    if (this.fused) {
      const wasDone = this.done;
      downstream.onNext(POLL_ME);
      if (!wasDone) return;
    } else {
      while (this.requested > 0 && queue.size > 0 && !this.cancelled) {
        this.requested--;
        downstream.onNext(queue.poll() as T);
      }
      if (!this.done || queue.size > 0) return;
    }
    if (this.cancelled) return;
    this.downstream = undefined;
    if (this.error) downstream.onError(this.error);
    else downstream.onComplete();
  }
}
