import type { Duration } from '../../core/duration.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { OneValue } from '../../core/subscriptions.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';

/** Emits 0 after `duration`, or when it is requested if that is later. */
export function delay(duration: Duration, scheduler: Scheduler): Source<number> {
  return {
    subscribe(downstream: CoreSubscriber<number>) {
      const subscription = new Delay(downstream);
      downstream.onSubscribe(subscription);
      if (subscription.cancelled) return;
      try {
        // A closure would keep everything in scope alive for as long as the timer waits.
        subscription.timer = scheduler.schedule(subscription.elapse.bind(subscription), duration);
      } catch (refusal) {
        downstream.onError(operatorError(refusal));
      }
    },
  };
}

class Delay extends OneValue<number> {
  timer: Disposable | undefined = undefined;

  elapse(): void {
    this.complete(0);
  }

  override cancel(): void {
    // The 0 is only a signal, so there is nothing to discard.
    this.cancelled = true;
    this.timer?.dispose();
  }

  override request(): void {
    if (!this.cancelled) super.request();
  }
}
