import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Junction, type Inlet } from '../combining/junction.ts';
import { MergeComparing } from '../combining/merge-comparing.ts';
import type { Rails } from './rails.ts';

/** Merges the rails, taking a value from each in turn. */
export function sequential<T>(rails: Rails<T>, prefetch: number): Source<T> {
  return rejoin(rails, prefetch, (downstream) => new TakeTurns(downstream, rails.count, prefetch));
}

/** Merges sorted rails into one sorted sequence. Errors wait until every rail has ended. */
export function ordered<T>(rails: Rails<T>, compare: (a: T, b: T) => number, prefetch: number): Source<T> {
  const ordering = { compare, prefetch, waitForAll: true, delayError: true };
  return rejoin(rails, prefetch, (downstream) => new MergeComparing(downstream, rails.count, ordering));
}

function rejoin<T>(
  rails: Rails<T>,
  prefetch: number,
  make: (downstream: CoreSubscriber<T>) => Junction<T, T>,
): Source<T> {
  return {
    subscribe(downstream) {
      const junction = make(downstream);
      downstream.onSubscribe(junction);
      rails.subscribe(junction.inlets);
    },
    prefetch,
  };
}

class TakeTurns<T> extends Junction<T, T> {
  protected emit(): void {
    // Demand that arrives during a round starts a new one, from the first rail.
    let allowed = this.requested;
    let found = true;
    while (found && allowed > 0) {
      found = false;
      for (const { inbox } of this.inlets) {
        if (this.failure || this.stopped || allowed === 0) break;
        const value = inbox.poll();
        if (value === undefined) continue;
        found = true;
        allowed--;
        this.requested--;
        this.downstream.onNext(value);
        inbox.consumed();
      }
    }
    if (this.failure) this.finish(this.failure);
    else if (!this.stopped && this.inlets.every(isExhausted)) this.end();
  }

  /** Reactor does not pass what is left on the rails to `doOnDiscard`. */
  protected override discardHeld(): void {}
}

function isExhausted<T>(inlet: Inlet<T>): boolean {
  return inlet.done && inlet.inbox.isEmpty();
}
