import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';

/** Runs a source for its ending alone. Operators that chain sources look inside it, to keep long chains flat. */
export class Ignored implements Source<never> {
  readonly source: Source<unknown>;

  constructor(source: Source<unknown>) {
    this.source = source instanceof Ignored ? source.source : source;
  }

  subscribe(downstream: CoreSubscriber<never>): void {
    this.source.subscribe(new IgnoreValues(downstream));
  }
}

class IgnoreValues extends Relay<unknown, never> {
  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  protected override next(value: unknown): void {
    this.discard(value);
  }

  override request(): void {}
}
