import type { Duration } from '../../core/duration.ts';
import { OverflowError } from '../../core/errors.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import type { Scheduler, Worker } from '../../schedulers/scheduler.ts';

/** Counts from 0, one number for each period. A clock cannot wait, so a tick that nobody requested is an error. */
export function interval(initialDelay: Duration, period: Duration, scheduler: Scheduler): Source<number> {
  return {
    subscribe(downstream) {
      const worker = scheduler.createWorker();
      const ticker = new Ticker(downstream, worker);
      downstream.onSubscribe(ticker);
      if (ticker.cancelled) return;
      try {
        worker.schedulePeriodically(() => ticker.tick(), initialDelay, period);
      } catch (refusal) {
        downstream.onError(operatorError(refusal, ticker));
      }
    },
  };
}

class Ticker implements Subscription {
  cancelled = false;
  private requested = 0;
  private count = 0;

  constructor(
    private readonly downstream: CoreSubscriber<number>,
    private readonly worker: Worker,
  ) {}

  tick(): void {
    if (this.count < this.requested) return this.downstream.onNext(this.count++);
    this.cancel();
    this.downstream.onError(
      new OverflowError(
        `Could not emit tick ${this.count} due to lack of requests (interval doesn't support small downstream ` +
          'requests that replenish slower than the ticks). Put onBackpressureDrop() right after interval.',
      ),
    );
  }

  request(count: number): void {
    this.requested += count;
  }

  cancel(): void {
    this.cancelled = true;
    this.worker.dispose();
  }
}
