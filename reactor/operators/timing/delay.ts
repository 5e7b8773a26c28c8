import type { Duration } from '../../core/duration.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { Task } from '../../schedulers/task.ts';

/** Emits 0 after `duration`, or when it is requested if that is later. */
export function delay(duration: Duration, scheduler: Scheduler): Source<number> {
  return {
    subscribe(downstream: CoreSubscriber<number>) {
      const subscription = new Delay(downstream);
      downstream.onSubscribe(subscription);
      if (subscription.isDisposed()) return;
      try {
        subscription.scheduleOn(scheduler, duration);
      } catch (refusal) {
        downstream.onError(operatorError(refusal));
      }
    },
  };
}

class Delay extends Task implements Subscription {
  private awaited: 'both' | 'time' | 'request' = 'both';

  /** @param downstream Let go of after the emission or a cancel, since a scheduler may keep a task for a while. */
  constructor(private downstream: CoreSubscriber<number> | undefined) {
    super();
  }

  protected perform(): void {
    if (this.awaited === 'time') this.emit();
    else this.awaited = 'request';
  }

  request(): void {
    if (this.awaited === 'request') this.emit();
    else this.awaited = 'time';
  }

  cancel(): void {
    // The 0 is only a signal, so there is nothing to discard.
    this.downstream = undefined;
    this.dispose();
  }

  private emit(): void {
    const { downstream } = this;
    this.downstream = undefined;
    downstream?.onNext(0);
    downstream?.onComplete();
  }
}
