import { checkElement } from './checks.ts';
import { Duration } from './duration.ts';
import { IllegalArgumentError, NullPointerError } from './errors.ts';
import { toError } from './exceptions.ts';
import { describeValue } from './format.ts';
import type { CoreSubscriber, Publisher, Subscription } from './protocol.ts';
import { Relay } from './relay.ts';
import { isPromiseLike, SOURCE, type Source } from './source.ts';
import { INERT } from './subscriptions.ts';

/** The source behind any publisher. For anything else, throws an error that names `operator` and the fix. */
export function sourceOf<T>(publisher: Publisher<T>, operator: string): Source<T> {
  return (publisher as { [SOURCE]?: Source<T> } | undefined)?.[SOURCE] ?? foreignSource(publisher, operator);
}

/** Whether `candidate` has a publisher's shape, for telling overloads apart. */
export function isPublisher(candidate: unknown): candidate is Publisher<unknown> {
  return typeof (candidate as Publisher<unknown> | undefined)?.subscribe === 'function';
}

/** The keys under which observable libraries look for each other: `Symbol.observable` exists only if polyfilled. */
export function observableKeys(): PropertyKey[] {
  const { observable } = Symbol as { observable?: symbol };
  return observable ? [observable, '@@observable'] : ['@@observable'];
}

/** Whether `candidate` is an RxJS-style observable, which knows nothing of demand. A Flux only poses as one. */
export function isObservable(candidate: unknown): boolean {
  const shape: object = Object(candidate);
  return !(SOURCE in shape) && observableKeys().some((key) => key in shape);
}

function foreignSource<T>(publisher: Publisher<T>, operator: string): Source<T> {
  if (!isPublisher(publisher) || isObservable(publisher)) throw notAPublisher(publisher, operator);
  return {
    subscribe(downstream) {
      const guard = new ForeignGuard(downstream, operator);
      try {
        publisher.subscribe(guard);
      } catch (thrown) {
        guard.onSubscribeThrew(thrown);
      }
    },
  };
}

function notAPublisher(value: unknown, operator: string): Error {
  const message = `${operator} needs a Publisher, such as a Flux or a Mono, but got ${describeValue(value)}. ${fixFor(value)}`;
  return value === null || value === undefined ? new NullPointerError(message) : new IllegalArgumentError(message);
}

function fixFor(value: unknown): string {
  if (value === null || value === undefined) return 'Is a return missing? For no value, use Mono.empty().';
  if (isPromiseLike(value)) return 'Wrap the promise: Mono.fromFuture(() => promise).';
  if (isObservable(value)) return 'Wrap the observable: Flux.from(observable).';
  if (typeof value === 'function') return 'Call the function, or wrap it: Mono.defer(() => …).';
  if (value instanceof Duration) return 'For a timer, use Mono.delay(duration).';
  if (typeof value === 'object' && Symbol.iterator in value) return 'Wrap it: Flux.fromIterable(values).';
  if (typeof value === 'object' && Symbol.asyncIterator in value) return 'Wrap it: Flux.from(values).';
  return 'Wrap a plain value in Mono.just(value), or transform values with map.';
}

/** Stands between a hand-written publisher and the operators, which rely on one subscription and no nulls. */
class ForeignGuard<T> extends Relay<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly operator: string,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    if (this.upstream === INERT) super.onSubscribe(upstream);
    else upstream.cancel();
  }

  onSubscribeThrew(thrown: unknown): void {
    if (this.upstream === INERT) this.downstream.onSubscribe(this);
    this.onError(toError(thrown));
  }

  protected override next(value: T): void {
    this.downstream.onNext(checkElement(value, this.operator, 'The publisher must call onNext with a real value.'));
  }

  protected override error(error: Error): void {
    this.downstream.onError(toError(error));
  }
}
