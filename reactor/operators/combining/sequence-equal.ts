import type { CoreSubscriber } from '../../core/protocol.ts';
import { OneValue } from '../../core/subscriptions.ts';
import { Junction } from './junction.ts';

/** Compares two sources value by value. Only the answer waits for a request. */
export class SequenceEqual<T> extends Junction<T, boolean> {
  private readonly result: OneValue<boolean>;

  constructor(
    downstream: CoreSubscriber<boolean>,
    private readonly isEqual: (a: T, b: T) => boolean,
    prefetch: number,
  ) {
    super(downstream, 2, prefetch);
    this.result = new OneValue(downstream);
  }

  override request(): void {
    this.result.request();
  }

  override cancel(): void {
    super.cancel();
    this.result.cancel();
  }

  protected emit(): void {
    const { inlets, isEqual } = this;
    const [left, right] = inlets;
    while (!this.stopped) {
      if (this.failure) return this.finish(this.failure);
      const a = left.peek();
      const b = right.peek();
      if (a === undefined || b === undefined) return left.done && right.done ? this.answer(a === b) : undefined;
      left.head = right.head = undefined;
      if (!isEqual(a, b)) return this.answer(false);
      left.inbox.upstream.request(1);
      right.inbox.upstream.request(1);
    }
  }

  private answer(equal: boolean): void {
    if (equal) this.stopped = true;
    else this.stop();
    this.result.complete(equal);
  }
}
