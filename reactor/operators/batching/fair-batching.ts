import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Worker } from '../../schedulers/scheduler.ts';
import type { BatchLimits } from './buffer-timeout.ts';

/** The base of the fair timed batchers: a batch that is due waits for a request, and the ending waits behind it. */
export abstract class FairBatching<T, R> extends Relay<T, R> {
  protected batchesWanted = 0;
  /** Whether the current batch has had its time. */
  protected overdue = false;
  protected failure: Error | undefined = undefined;
  /** Whether the subscriber has cancelled or been sent its ending. */
  protected closed = false;
  protected draining = false;
  private missed = false;
  private readonly worker: Worker;
  private timer: Disposable | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<R>,
    protected readonly limits: BatchLimits,
  ) {
    super(downstream);
    this.worker = limits.scheduler.createWorker();
  }

  /** Does whatever has become possible. It is never called from within itself. */
  protected abstract advance(): void;

  protected override error(error: Error): void {
    if (this.closed) return dropError(error);
    this.failure = error;
    this.complete();
  }

  protected override complete(): void {
    this.worker.dispose();
    this.drain();
  }

  override request(count: number): void {
    this.batchesWanted += count;
    this.drain();
  }

  override cancel(): void {
    this.closed = true;
    this.worker.dispose();
    super.cancel();
  }

  protected startTimer(): void {
    this.stopTimer();
    this.timer = this.worker.schedule(this.expire, this.limits.maxTime);
  }

  protected stopTimer(): void {
    this.overdue = false;
    this.timer?.dispose();
  }

  protected drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    try {
      while (this.missed && !this.closed) {
        this.missed = false;
        this.advance();
      }
    } catch (thrown) {
      this.downstream.onError(operatorError(thrown, this));
    }
    this.draining = false;
  }

  protected finish(): void {
    this.closed = true;
    if (this.failure) this.downstream.onError(this.failure);
    else this.downstream.onComplete();
  }

  private readonly expire = (): void => {
    this.overdue = true;
    this.drain();
  };
}
