import type { Context } from '../../core/context.ts';
import { Inbox } from '../../core/inbox.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Prefetcher } from '../threading/prefetcher.ts';
import type { Rails } from './rails.ts';

/** Deals the values of `source` out to `count` rails in turn, passing over those with no demand. */
export function dispatch<T>(source: Source<T>, count: number, prefetch: number): Rails<T> {
  return { count, subscribe: (subscribers) => source.subscribe(new Dispatch(subscribers, prefetch)) };
}

class Dispatch<T> extends Prefetcher<T> {
  private readonly requested: number[];
  private turn = 0;
  /** Starts out set, so that nothing is dealt until every rail has been subscribed. */
  private draining = true;
  private missed = false;

  constructor(
    private readonly rails: readonly CoreSubscriber<T>[],
    prefetch: number,
  ) {
    super(new Inbox(prefetch));
    this.requested = rails.map(() => 0);
  }

  currentContext(): Context {
    return this.rails[0].currentContext();
  }

  protected start(): void {
    // The rails share one upstream, so a cancel from any of them stops all.
    this.rails.forEach((rail, index) => {
      rail.onSubscribe({ request: (count) => this.request(index, count), cancel: () => this.cancel() });
    });
    this.draining = false;
    if (this.done) this.wake();
    else if (!this.stopped) this.inbox.start();
  }

  private request(rail: number, count: number): void {
    this.requested[rail] += count;
    this.wake();
  }

  protected wake(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    try {
      while (this.missed) {
        this.missed = false;
        this.deal();
      }
    } catch (thrown) {
      this.finish(operatorError(thrown, this.inbox.upstream));
    }
    this.draining = false;
  }

  private deal(): void {
    const { inbox, rails, requested } = this;
    for (let passedOver = 0; !this.stopped; this.turn = (this.turn + 1) % rails.length) {
      if (this.failure || (this.done && inbox.isEmpty())) return this.finish(this.failure);
      if (inbox.isEmpty() || passedOver === rails.length) return;
      if (requested[this.turn] === 0) {
        passedOver++;
        continue;
      }
      const value = inbox.poll();
      if (value === undefined) return this.done ? this.finish() : undefined;
      passedOver = 0;
      requested[this.turn]--;
      rails[this.turn].onNext(value);
      inbox.consumed();
    }
  }

  private finish(error?: Error): void {
    this.stopped = true;
    for (const rail of this.rails) {
      if (error) rail.onError(error);
      else rail.onComplete();
    }
  }
}
