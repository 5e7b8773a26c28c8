import { Duration } from '../../core/duration.ts';
import { NoSuchElementError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { below } from '../../core/labels.ts';
import { discard, dropError } from '../../core/mishaps.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { realClock } from '../../schedulers/real-clock.ts';
import { currentClock } from '../../schedulers/registry.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { LambdaSubscriber } from '../../subscribers/lambda.ts';
import { Fetch, type FetchPolicy } from './fetch.ts';

/** Serves every subscriber from one fetch, until `policy` calls for a new one. */
export function cache<T>(upstream: Source<T>, policy: FetchPolicy<T>): Source<T> {
  let current = new Fetch(policy);
  return below(upstream, {
    subscribe(downstream) {
      try {
        if (current.forgotten || (current.settled && policy.isStale?.(current))) current = new Fetch(policy);
      } catch (thrown) {
        discard(current.value, downstream.currentContext());
        current = new Fetch(policy);
        return failAtOnce(downstream, toError(thrown));
      }
      const fetch = current;
      fetch.subscribe(downstream);
      fetch.start(upstream);
    },
  });
}

/** Keeps each outcome for as many milliseconds as `lifetime` gives it. */
export function expireAfter<T>(
  lifetime: (value: T | undefined, error: Error | undefined) => number,
  scheduler: Scheduler,
): FetchPolicy<T> {
  let expiry = Infinity;
  return {
    isStale: () => scheduler.now() >= expiry,
    receive(fetch, value, error) {
      try {
        const millis = lifetime(value, error);
        // A real timer would keep Node alive, so the next subscriber reads the clock instead. Virtual time has many
        // tasks at one instant, and there only a timer can take its proper turn among them.
        const timed = millis > 0 && currentClock() !== realClock;
        expiry = timed ? Infinity : scheduler.now() + millis;
        if (timed) scheduler.schedule(() => (fetch.forgotten = true), Duration.ofMillis(millis));
      } catch (thrown) {
        if (error) dropError(error);
        return failOnce(fetch, thrown);
      }
      fetch.settle(value, error);
    },
  };
}

/** Keeps a value until a subscriber finds that it meets `isInvalid`. */
export function invalidateIf<T>(isInvalid: (value: T) => boolean): FetchPolicy<T> {
  return {
    ...valuesOnly<T>('cacheInvalidateIf', (fetch, value) => fetch.settle(value, undefined)),
    isStale: (fetch) => isInvalid(fetch.value as T),
  };
}

/** Keeps a value until its trigger signals anything. */
export function invalidateWhen<T>(
  triggerFor: (value: T) => Source<unknown>,
  onInvalidate?: (value: T) => void,
): FetchPolicy<T> {
  return valuesOnly('cacheInvalidateWhen', (fetch, value) => {
    const context = fetch.currentContext();
    const invalidate = (): void => {
      fetch.forgotten = true;
      try {
        onInvalidate?.(value);
      } catch (thrown) {
        dropError(thrown);
      }
    };
    let trigger: Source<unknown>;
    try {
      trigger = triggerFor(value);
    } catch (thrown) {
      invalidate();
      return failOnce(fetch, thrown);
    }
    fetch.settle(value, undefined);
    const fire = (): void => (watcher.dispose(), invalidate());
    const watcher = new LambdaSubscriber(fire, fire, fire, context);
    trigger.subscribe(watcher);
  });
}

function valuesOnly<T>(operator: string, keep: (fetch: Fetch<T>, value: T) => void): FetchPolicy<T> {
  return {
    abandons: true,
    receive(fetch, value, error) {
      if (value !== undefined) return keep(fetch, value);
      failOnce(fetch, error ?? new NoSuchElementError(`${operator} expects a value, source completed empty`));
    },
  };
}

/** Fails those who are waiting, and leaves later subscribers to try again. */
function failOnce<T>(fetch: Fetch<T>, thrown: unknown): void {
  fetch.forgotten = true;
  fetch.settle(undefined, toError(thrown));
}
