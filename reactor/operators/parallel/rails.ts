import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { completeAtOnce } from '../../core/subscriptions.ts';

/** A fixed number of sequences that share one upstream, and so are subscribed to all at once. */
export interface Rails<T> {
  readonly count: number;
  /** Takes one subscriber for each rail. */
  subscribe(subscribers: readonly CoreSubscriber<T>[]): void;
}

/** Puts the same operators on every rail. `build` runs once, now, and they must subscribe upstream straight away. */
export function onEachRail<T, R>(rails: Rails<T>, build: (rail: Source<T>) => Source<R>): Rails<R> {
  let current: Source<T> | undefined;
  const operators = build({ subscribe: (subscriber) => current?.subscribe(subscriber) });
  return {
    count: rails.count,
    subscribe: (downstreams) =>
      subscribeRails(rails, (rail, index) => {
        const outer = current;
        current = rail;
        operators.subscribe(downstreams[index]);
        current = outer;
      }),
  };
}

/** Lets `subscribe` treat each rail as an ordinary source, and starts them all once each has its subscriber. */
export function subscribeRails<T>(rails: Rails<T>, subscribe: (rail: Source<T>, index: number) => void): void {
  const subscribers: CoreSubscriber<T>[] = [];
  const rail: Source<T> = { subscribe: (subscriber) => void subscribers.push(subscriber) };
  for (let index = 0; index < rails.count; index++) subscribe(rail, index);
  if (subscribers.length === rails.count) return rails.subscribe(subscribers);
  // A rail failed as it was set up, and has said so. The others have nothing to wait for.
  for (const subscriber of subscribers) completeAtOnce(subscriber);
}
