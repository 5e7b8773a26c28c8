import { Fuseable } from '../../core/fusion.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import { Outbox, type OutboxOwner } from './outbox.ts';

/** The base of operators whose output waits in an {@link Outbox}, which is also their subscriber's subscription. */
export abstract class Queued<T, R> extends Relay<T, R> implements OutboxOwner<R> {
  protected readonly outbox: Outbox<R>;

  constructor(downstream: CoreSubscriber<R>, fusion: number = Fuseable.NONE) {
    super(downstream);
    this.outbox = new Outbox(this, fusion);
  }

  abstract abandoned(): void;

  abstract letGo(item: R): void;

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.outbox.open(this.downstream);
  }

  protected override error(error: Error): void {
    if (this.outbox.cancelled) dropError(error);
    else this.outbox.abort(error);
  }

  protected override complete(): void {
    this.outbox.end();
  }
}
