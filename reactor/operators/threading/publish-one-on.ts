import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';

/** `publishOn` for a Mono: it needs no queue, only one task that delivers the outcome. */
export class PublishOneOn<T> extends Relay<T> {
  private value: T | undefined = undefined;
  private task: Disposable | undefined = undefined;
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    this.done = true;
    if (this.cancelled) return this.discard(value);
    this.value = value;
    this.handOver(() => {
      this.value = undefined;
      this.downstream.onNext(value);
      this.downstream.onComplete();
    });
  }

  protected override error(error: Error): void {
    if (!this.handOver(() => this.downstream.onError(error))) dropError(error);
  }

  protected override complete(): void {
    this.handOver(() => this.downstream.onComplete());
  }

  override cancel(): void {
    this.cancelled = true;
    this.task?.dispose();
    this.discardValue();
    this.upstream.cancel();
  }

  /** Returns whether the scheduler took the task. */
  private handOver(signal: () => void): boolean {
    if (this.cancelled) return false;
    try {
      this.task = this.scheduler.schedule(signal);
      return true;
    } catch (rejection) {
      const error = operatorError(rejection, this.upstream, this.value);
      this.discardValue();
      this.downstream.onError(error);
      return false;
    }
  }

  private discardValue(): void {
    this.discard(this.value);
    this.value = undefined;
  }
}
