import type { Duration } from '../../core/duration.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { Relay } from '../../core/relay.ts';
import type { Worker } from '../../schedulers/scheduler.ts';

/** Shifts every value by the same time. The ending is shifted too, unless no value is on its way. */
export class DelaySequence<T> extends Relay<T> {
  private readonly onTheirWay = new Queue<T>();
  private readonly emitOldest = (): void => this.downstream.onNext(this.onTheirWay.poll() as T);
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly delay: Duration,
    private readonly worker: Worker,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    if (this.cancelled) return this.discard(value);
    this.worker.schedule(this.emitOldest, this.delay);
    this.onTheirWay.offer(value);
  }

  protected override error(error: Error): void {
    if (this.cancelled) dropError(error);
    else this.end(() => this.downstream.onError(error));
  }

  protected override complete(): void {
    if (!this.cancelled) this.end(() => this.downstream.onComplete());
  }

  override cancel(): void {
    this.cancelled = true;
    this.upstream.cancel();
    this.worker.dispose();
  }

  private end(signal: () => void): void {
    const finish = (): void => {
      this.worker.dispose();
      signal();
    };
    if (this.onTheirWay.isEmpty() || this.worker.isDisposed()) finish();
    else this.worker.schedule(finish, this.delay);
  }
}
