import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';

/** What a companion listens to: a report for each round that ends, held until all its subscribers have asked. */
export class RoundReports<R> implements Source<R> {
  private readonly waiting = new Queue<R>();
  private readonly demand = new Map<CoreSubscriber<R>, number>();
  private draining = false;

  subscribe(subscriber: CoreSubscriber<R>): void {
    this.demand.set(subscriber, 0);
    subscriber.onSubscribe({
      request: (count) => {
        this.addDemand(subscriber, count);
        this.drain();
      },
      cancel: () => {
        this.demand.delete(subscriber);
        this.drain();
      },
    });
  }

  send(report: R): void {
    this.waiting.offer(report);
    this.drain();
  }

  private addDemand(subscriber: CoreSubscriber<R>, count: number): void {
    const earlier = this.demand.get(subscriber);
    if (earlier !== undefined) this.demand.set(subscriber, earlier + count);
  }

  private drain(): void {
    if (this.draining) return;
    this.draining = true;
    while (this.waiting.size > 0 && this.demand.size > 0 && Math.min(...this.demand.values()) > 0) {
      const report = this.waiting.poll() as R;
      for (const subscriber of [...this.demand.keys()]) {
        this.addDemand(subscriber, -1);
        if (this.demand.has(subscriber)) subscriber.onNext(report);
      }
    }
    this.draining = false;
  }
}
