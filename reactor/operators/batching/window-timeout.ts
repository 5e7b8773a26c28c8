import type { CoreSubscriber, Disposable, Publisher, Subscription } from '../../core/protocol.ts';
import type { Worker } from '../../schedulers/scheduler.ts';
import type { BatchLimits } from './buffer-timeout.ts';
import { SuccessiveWindows } from './successive-windows.ts';
import type { Wrap } from './windows.ts';

/** Opens a window at subscription, and another whenever the open one is full or old enough. */
export class WindowTimeout<T> extends SuccessiveWindows<T> {
  private readonly worker: Worker;
  private readonly expire = (): void => this.rotate();
  private timer: Disposable | undefined = undefined;
  private count = 0;

  constructor(
    downstream: CoreSubscriber<Publisher<T>>,
    private readonly limits: BatchLimits,
    wrap: Wrap<T>,
  ) {
    super(downstream, wrap);
    this.worker = limits.scheduler.createWorker();
  }

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this);
    this.rotate();
    if (!this.stopped) upstream.request(Infinity);
  }

  protected stopCompanions(): void {
    this.worker.dispose();
  }

  protected override next(value: T): void {
    super.next(value);
    if (++this.count >= this.limits.maxSize) this.rotate();
  }

  private rotate(): void {
    this.count = 0;
    this.timer?.dispose();
    try {
      if (!this.stopped && !this.done) this.timer = this.worker.schedule(this.expire, this.limits.maxTime);
    } catch (refusal) {
      return this.fail(refusal);
    }
    this.nextWindow();
  }
}
