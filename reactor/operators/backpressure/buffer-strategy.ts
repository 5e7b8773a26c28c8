import type { CoreSubscriber } from '../../core/protocol.ts';
import { Backlog } from './backlog.ts';
import { BufferOverflowStrategy, overrun } from './overflow.ts';

/** Queues up to `capacity` values, and lets a strategy say what gives way to one more. */
export class OnBackpressureStrategy<T> extends Backlog<T> {
  protected readonly delaysError: boolean;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly capacity: number,
    private readonly strategy: BufferOverflowStrategy,
    private readonly onOverflow?: (value: T) => void,
  ) {
    super(downstream);
    this.delaysError = onOverflow !== undefined || strategy === BufferOverflowStrategy.ERROR;
  }

  protected admit(value: T): void {
    if (this.queue.size < this.capacity) return this.queue.offer(value);
    let surplus = value;
    if (this.strategy === BufferOverflowStrategy.DROP_OLDEST) {
      this.queue.offer(value);
      surplus = this.queue.poll() as T;
    }
    try {
      this.onOverflow?.(surplus);
    } finally {
      this.discard(surplus);
    }
    if (this.strategy === BufferOverflowStrategy.ERROR) this.fail(overrun(), surplus);
  }
}
