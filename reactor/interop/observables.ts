// To and from RxJS-style observables, which have cancellation but no demand.
import { nullElement } from '../core/checks.ts';
import { Context } from '../core/context.ts';
import { toError } from '../core/exceptions.ts';
import { dropError } from '../core/mishaps.ts';
import { observableKeys } from '../core/source-of.ts';
import type { Source } from '../core/source.ts';
import type { FluxSink } from '../operators/generating/sink-types.ts';
import { LambdaSubscriber } from '../subscribers/lambda.ts';

interface Unsubscribable {
  unsubscribe(): void;
}

interface Observer<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

/** An observable, such as RxJS's. At run time it is known by its `Symbol.observable` or `'@@observable'` method. */
export type ObservableLike<T> =
  { subscribe(observer: Observer<T>): Unsubscribable } | { subscribe(next: (value: T) => void): Unsubscribable };

type Teardown = (() => void) | (Unsubscribable & { add?(teardown: () => void): void });

/** Subscribes to an observable on behalf of `sink`, until the sink ends or is cancelled. */
export function feedFrom<T>(input: object, sink: FluxSink<T>): void {
  const interop = input as Record<PropertyKey, () => { subscribe(observer: Observer<T>): Unsubscribable }>;
  const observable = interop[observableKeys().find((key) => key in input) as PropertyKey]();
  const feed = new Feed(sink);
  sink.onDispose(() => feed.unsubscribe());
  if (!feed.closed) feed.add(observable.subscribe(feed));
}

/**
 * An observer that also has the shape of an RxJS subscription. RxJS then watches its `closed`,
 * which is the only way to stop an observable that emits everything before `subscribe` returns.
 */
class Feed<T> implements Observer<T> {
  closed = false;
  private readonly teardowns = new Set<Teardown>();

  constructor(private readonly sink: FluxSink<T>) {}

  next(value: T): void {
    if (this.closed) return;
    if (value !== null && value !== undefined) this.sink.next(value);
    else this.error(nullElement(value, 'Flux.from', 'Map it to a real value in the observable, or filter it out.'));
  }

  error(error: unknown): void {
    if (this.closed) return dropError(error);
    this.sink.error(toError(error));
    this.unsubscribe();
  }

  complete(): void {
    if (!this.closed) this.sink.complete();
    this.unsubscribe();
  }

  add(teardown: Teardown | undefined): void {
    if (!teardown || teardown === this) return;
    if (this.closed) return tearDown(teardown);
    this.teardowns.add(teardown);
    // Inner subscriptions come and go, and must not pile up here.
    if (typeof teardown === 'object') teardown.add?.(() => this.remove(teardown));
  }

  remove(teardown: Teardown): void {
    this.teardowns.delete(teardown);
  }

  unsubscribe(): void {
    if (this.closed) return;
    this.closed = true;
    for (const teardown of this.teardowns) tearDown(teardown);
    this.teardowns.clear();
  }
}

function tearDown(teardown: Teardown): void {
  try {
    if (typeof teardown === 'function') teardown();
    else teardown.unsubscribe();
  } catch (thrown) {
    dropError(thrown);
  }
}

/** What an observable library gets when it asks a Flux or Mono for its observable. */
interface InteropObservable<T> {
  subscribe(observer: Partial<Observer<T>> & { add?(teardown: Unsubscribable): void }): Unsubscribable;
}

/** Requests everything for each observer, and cancels when it unsubscribes. */
export function toObservable<T>(source: Source<T>): InteropObservable<T> {
  return {
    subscribe(observer) {
      const subscriber = new LambdaSubscriber<T>(
        observer.next?.bind(observer),
        observer.error?.bind(observer),
        observer.complete?.bind(observer),
        Context.empty(),
      );
      const subscription = { unsubscribe: () => subscriber.dispose() };
      // Handed over before subscribing, so that RxJS can stop a source that emits synchronously.
      observer.add?.(subscription);
      source.subscribe(subscriber);
      return subscription;
    },
  };
}
