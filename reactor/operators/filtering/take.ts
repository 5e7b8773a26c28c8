import { dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Relay } from '../../core/relay.ts';

/** Passes on the first `count` values, at least one, and never requests more than that in all. */
export class Take<T> extends Relay<T> {
  private unrequested: number;

  constructor(
    downstream: CoreSubscriber<T>,
    private remaining: number,
  ) {
    super(downstream);
    this.unrequested = remaining;
  }

  override request(count: number): void {
    const allowed = Math.min(count, this.unrequested);
    if (allowed === 0) return;
    this.unrequested = allowed === Infinity ? 0 : this.unrequested - allowed;
    this.upstream.request(allowed);
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    if (this.remaining === 0) return;
    const last = --this.remaining === 0;
    this.downstream.onNext(value);
    if (last) this.completeEarly();
  }
}
