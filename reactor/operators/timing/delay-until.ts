import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion, type CompanionOwner } from './companion.ts';
import { HoldValue } from './hold-value.ts';

/** Passes a Mono's value on once the trigger made from it has completed. */
export class DelayUntil<T> extends HoldValue<T> implements CompanionOwner {
  private readonly trigger = new Companion(
    this,
    (value) => this.discard(value),
    () => this.release(),
  );

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly triggerFor: (value: T) => Source<unknown>,
  ) {
    super(downstream);
  }

  companionFailed(error: Error): void {
    this.abandon(error);
  }

  protected startWaiting(value: T): void {
    this.triggerFor(value).subscribe(this.trigger);
  }

  protected stopWaiting(): void {
    this.trigger.cancel();
  }
}
