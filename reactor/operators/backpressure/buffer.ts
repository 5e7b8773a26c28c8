import { toError } from '../../core/exceptions.ts';
import { Fuseable, type QueueSubscription } from '../../core/fusion.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Backlog } from './backlog.ts';
import { overrun } from './overflow.ts';

/** Queues up to `capacity` values. One more cancels upstream, and fails the sequence behind the queue. */
export class OnBackpressureBuffer<T> extends Backlog<T> implements QueueSubscription<T> {
  protected readonly delaysError = true;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly capacity: number,
    private readonly onOverflow: ((value: T) => void) | undefined,
  ) {
    super(downstream);
  }

  protected admit(value: T): void {
    if (this.queue.size < this.capacity) return this.queue.offer(value);
    const error = operatorError(overrun(), this.upstream, value);
    try {
      this.onOverflow?.(value);
    } catch (thrown) {
      error.cause = toError(thrown);
    }
    this.discard(value);
    this.onError(error);
  }

  get offeredFusion(): number {
    return Fuseable.ASYNC;
  }

  requestFusion(wanted: number): number {
    return (this.fusion = wanted & Fuseable.ASYNC);
  }

  isEmpty(): boolean {
    return this.queue.size === 0;
  }
}
