import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion, type CompanionOwner } from './companion.ts';
import { HoldValue } from './hold-value.ts';

/** Passes a Mono's value on once the trigger made from it has completed. */
export class DelayUntil<T> extends HoldValue<T> implements CompanionOwner {
  private readonly trigger = new Companion(
    this,
    (value) => this.discard(value),
    () => this.triggerEnded(),
  );
  private requested = false;
  private ready = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly triggerFor: (value: T) => Source<unknown>,
  ) {
    super(downstream);
  }

  // The value is fetched, and its trigger run, before anyone has asked for it.
  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  override request(): void {
    this.requested = true;
    if (this.ready) this.release();
  }

  companionFailed(error: Error): void {
    this.abandon(error);
  }

  protected startWaiting(value: T): void {
    this.triggerFor(value).subscribe(this.trigger);
  }

  protected stopWaiting(): void {
    this.trigger.cancel();
    if (!this.done) this.upstream.cancel();
  }

  private triggerEnded(): void {
    this.ready = true;
    if (this.requested) this.release();
  }
}
