import { Branch } from '../../core/branch.ts';
import { Fuseable, POLL_ME, type QueueSubscription } from '../../core/fusion.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Just } from '../../sources/constant.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';

/**
 * What both `subscribeOn` and `publishOn` do with a source that is a single call, such as `fromCallable` or `just`:
 * one task makes the call, without waiting for a request, and delivers the result.
 */
export function callOn<T>(source: Source<T>, scheduler: Scheduler): Source<T> {
  return { subscribe: (downstream) => new CallOn(downstream, scheduler).start(source) };
}

class CallOn<T> implements QueueSubscription<T> {
  private value: T | undefined = undefined;
  private hasValue = false;
  private requested = false;
  private polled = false;
  private delivered = false;
  private task: Disposable | undefined = undefined;
  private readonly call: Branch<T>;

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly scheduler: Scheduler,
  ) {
    this.call = new Branch<T>(
      downstream,
      {
        next: (value) => {
          this.keep(value);
          if (this.requested) this.deliver();
        },
        error: (error) => (this.call.cancelled ? dropError(error) : downstream.onError(error)),
        complete: () => {
          if (!this.hasValue && !this.call.cancelled) downstream.onComplete();
        },
      },
      Infinity,
    );
  }

  start(source: Source<T>): void {
    // A value that is known already needs no task until it is requested.
    const known = source instanceof Just;
    if (known) this.keep(source.call() as T);
    this.downstream.onSubscribe(this);
    if (!known) this.schedule(() => source.subscribe(this.call));
  }

  request(): void {
    if (this.requested) return;
    this.requested = true;
    if (this.hasValue) this.schedule(() => this.deliver());
  }

  cancel(): void {
    this.call.cancel();
    this.task?.dispose();
    this.clear();
  }

  get offeredFusion(): number {
    return Fuseable.ASYNC;
  }

  requestFusion(wanted: number): number {
    this.polled = (wanted & Fuseable.ASYNC) !== 0 && (this.hasValue || (wanted & Fuseable.THREAD_BARRIER) === 0);
    return this.polled ? Fuseable.ASYNC : Fuseable.NONE;
  }

  poll(): T | undefined {
    return this.delivered ? this.take() : undefined;
  }

  isEmpty(): boolean {
    return !this.delivered || this.value === undefined;
  }

  clear(): void {
    this.value = undefined;
  }

  private keep(value: T): void {
    this.value = value;
    this.hasValue = true;
  }

  private take(): T | undefined {
    const { value } = this;
    this.value = undefined;
    return value;
  }

  private deliver(): void {
    this.delivered = true;
    this.downstream.onNext(this.polled ? POLL_ME : (this.take() as T));
    if (!this.call.cancelled) this.downstream.onComplete();
  }

  private schedule(task: () => void): void {
    if (this.call.cancelled) return;
    try {
      this.task = this.scheduler.schedule(task);
    } catch (rejection) {
      this.downstream.onError(operatorError(rejection, this));
    }
  }
}
