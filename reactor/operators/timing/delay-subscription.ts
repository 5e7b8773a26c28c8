import type { Context } from '../../core/context.ts';
import { DeferredSubscription } from '../../core/deferred-subscription.ts';
import { below } from '../../core/labels.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Companion, type CompanionOwner } from './companion.ts';
import { Handover } from '../../core/handover.ts';

/** Subscribes to `source` once `trigger` has emitted or completed. */
export function delaySubscription<T>(source: Source<T>, trigger: Source<unknown>): Source<T> {
  return below(source, {
    subscribe(downstream) {
      const subscription = new DelaySubscription(downstream, source);
      downstream.onSubscribe(subscription);
      trigger.subscribe(subscription.trigger);
    },
  });
}

class DelaySubscription<T> extends DeferredSubscription implements CompanionOwner {
  readonly trigger = Companion.once(this, () =>
    this.source.subscribe(new Handover(this.downstream, (upstream) => this.connect(upstream))),
  );

  constructor(
    private readonly downstream: CoreSubscriber<T>,
    private readonly source: Source<T>,
  ) {
    super();
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  companionFailed(error: Error): void {
    this.downstream.onError(error);
  }

  override cancel(): void {
    this.trigger.cancel();
    super.cancel();
  }
}
