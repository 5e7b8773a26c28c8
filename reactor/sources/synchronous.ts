import { Fuseable, type QueueSubscription } from '../core/fusion.ts';
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { CoreSubscriber } from '../core/protocol.ts';

/** The base of sources whose values are all there already. It keeps the demand and offers SYNC fusion. */
export abstract class SynchronousSubscription<T> implements QueueSubscription<T> {
  protected requested = 0;
  /** Whether it has been cancelled or has ended. */
  protected stopped = false;
  protected emitting = false;

  constructor(protected readonly downstream: CoreSubscriber<T>) {
    keepSubclassFast(new.target);
  }

  /** Emits until the demand or the values run out. Each source has its own loop, which V8 can then specialise. */
  protected abstract emit(): void;
  abstract poll(): T | undefined;
  abstract isEmpty(): boolean;
  abstract clear(): void;

  request(count: number): void {
    this.requested += count;
    // A request made from inside onNext only adds to the demand: the loop that is running will see it.
    if (this.emitting || this.stopped) return;
    this.emitting = true;
    this.emit();
    this.emitting = false;
  }

  cancel(): void {
    this.stopped = true;
  }

  get offeredFusion(): number {
    return Fuseable.SYNC;
  }

  requestFusion(wanted: number): number {
    return wanted & Fuseable.SYNC;
  }

  protected complete(): void {
    if (this.stopped) return;
    this.stopped = true;
    this.downstream.onComplete();
  }

  protected fail(error: Error): void {
    this.stopped = true;
    this.downstream.onError(error);
  }
}
