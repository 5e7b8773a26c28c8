import type { Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';

/** Requests everything at once, discards it, and passes on only the ending. */
export class IgnoreElements<T> extends Relay<T, never> {
  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  override request(): void {}

  protected override next(value: T): void {
    this.discard(value);
  }
}
