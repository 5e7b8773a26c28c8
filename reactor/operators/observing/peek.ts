import { deliver, deliverEach } from '../../core/deliver.ts';
import type { Run } from '../../core/run.ts';
import { suppressing } from '../../core/suppressed.ts';
import { toError } from '../../core/exceptions.ts';
import { Fuseable } from '../../core/fusion.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { Passing } from './passing.ts';

/** Callbacks for the signals that pass a point. Each runs before its signal moves on, except `afterTerminate`. */
export interface Observer<T> {
  subscribe?(upstream: Subscription): void;
  next?(value: T): void;
  error?(error: Error): void;
  complete?(): void;
  afterTerminate?(error?: Error): void;
  request?(count: number): void;
  cancel?(): void;
  /** True if `onErrorContinue` does not apply to what `next` throws. */
  readonly strict?: boolean;
}

/** Shows signals to an observer on their way. It is the engine of `log`, `tap` and most `doOn…` operators. */
export class Peek<T> extends Passing<T> {
  private polledToTheEnd = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly observer: Observer<T>,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    try {
      this.observer.subscribe?.(upstream);
    } catch (thrown) {
      this.done = true;
      return failAtOnce(this.downstream, operatorError(thrown, upstream));
    }
    super.onSubscribe(upstream);
  }

  onRun(run: Run<T>): void {
    // A filter that joins the run makes no requests, so an observer of requests keeps the two apart.
    const { next, request } = this.observer;
    if (next === undefined && request === undefined) deliver(run, this.downstream);
    else deliverEach(run, this);
  }

  override onNext(value: T): void {
    if (this.done === true || this.fusion === Fuseable.ASYNC) return super.onNext(value);
    try {
      this.step(value);
    } catch (thrown) {
      return this.sendFailed(thrown, value) ? undefined : this.upstream.request(1);
    }
    this.downstream.onNext(value);
  }

  protected override step(value: T): T {
    const { next } = this.observer;
    next?.(value);
    return value;
  }

  protected override stepFailed(thrown: unknown, value: T): Error | undefined {
    return this.observer.strict ? operatorError(thrown, this.upstream, value) : super.stepFailed(thrown, value);
  }

  protected override error(error: Error): void {
    this.polledToTheEnd = true;
    this.downstream.onError(this.showError(error));
    this.showAftermath(error);
  }

  protected override complete(): void {
    // Values may still be queued upstream, so the observer hears of the end from `poll`.
    if (this.fusion === Fuseable.ASYNC && !this.isEmpty()) return this.downstream.onComplete();
    this.polledToTheEnd = true;
    try {
      this.observer.complete?.();
    } catch (thrown) {
      return this.error(operatorError(thrown, this.upstream));
    }
    this.downstream.onComplete();
    this.showAftermath();
  }

  override request(count: number): void {
    try {
      this.observer.request?.(count);
    } catch (thrown) {
      this.requestFailed(thrown);
    }
    this.upstream.request(count);
  }

  override cancel(): void {
    try {
      this.observer.cancel?.();
    } catch (thrown) {
      return this.fail(thrown);
    }
    this.upstream.cancel();
  }

  override poll(): T | undefined {
    let value: T | undefined;
    try {
      value = super.poll();
    } catch (thrown) {
      const error = this.showError(toError(thrown));
      this.showAftermath(error);
      throw error;
    }
    if (value === undefined) this.showEndOfQueue();
    return value;
  }

  protected requestFailed(thrown: unknown): void {
    dropError(operatorError(thrown));
  }

  private showEndOfQueue(): void {
    if (this.polledToTheEnd || !(this.done || this.fusion === Fuseable.SYNC)) return;
    this.polledToTheEnd = true;
    this.observer.complete?.();
    this.showAftermath();
  }

  /** Returns the error to pass on: this one, or what the observer threw at the sight of it. */
  private showError(error: Error): Error {
    try {
      this.observer.error?.(error);
      return error;
    } catch (thrown) {
      return suppressing(operatorError(thrown, undefined, error), error);
    }
  }

  private showAftermath(error?: Error): void {
    try {
      this.observer.afterTerminate?.(error);
    } catch (thrown) {
      dropError(operatorError(thrown));
    }
  }
}
