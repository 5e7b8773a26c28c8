import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Junction } from './junction.ts';

/** Compares two sources value by value. It subscribes to them at the first request. */
export class SequenceEqual<T> extends Junction<T, boolean> {
  constructor(
    downstream: CoreSubscriber<boolean>,
    private readonly sources: readonly [Source<T>, Source<T>],
    private readonly isEqual: (a: T, b: T) => boolean,
    prefetch: number,
  ) {
    super(downstream, 2, prefetch);
  }

  override request(): void {
    if (this.requested > 0 || this.stopped) return;
    this.requested = 1;
    this.sources.forEach((source, index) => source.subscribe(this.inlets[index]));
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
    this.cancel();
    this.downstream.onNext(equal);
    this.downstream.onComplete();
  }
}
