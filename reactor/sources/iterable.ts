import { checkElement } from '../core/checks.ts';
import { IllegalArgumentError, IllegalStateError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { discard, discardAll, dropError, operatorError, wantsDiscards } from '../core/mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { completeAtOnce, failAtOnce } from '../core/subscriptions.ts';
import { ArraySubscription, REMOVE_NULLS } from './array.ts';
import { SynchronousSubscription } from './synchronous.ts';

/** Returns an iterable argument, or throws an error that names the operator. */
export function checkIterable<T>(values: Iterable<T>, operator: string): Iterable<T> {
  if (typeof values?.[Symbol.iterator] === 'function') return values;
  const fix = Symbol.asyncIterator in Object(values) ? 'Use Flux.from for an async one.' : 'Pass an array or a Set.';
  throw new IllegalArgumentError(`${operator} needs an iterable, but got ${describeValue(values)}. ${fix}`);
}

/** Iterates afresh for each subscriber. Cancelling discards the rest of an array or Set, whose end is certain. */
export function fromIterable<T>(values: Iterable<T>, operator: string): Source<T> {
  return {
    subscribe(downstream) {
      const list: readonly T[] | undefined = Array.isArray(values) ? values : undefined;
      if (!list) iterate(downstream, () => values[Symbol.iterator](), operator, values instanceof Set);
      else if (list.length === 0) completeAtOnce(downstream);
      else downstream.onSubscribe(new ListSubscription(downstream, list, operator));
    },
  };
}

const usedStreams = new WeakSet<object>();

/** Emits what a one-shot iterator yields. Using the same iterator twice is an error, as with a Java stream. */
export function fromStream<T>(supplier: () => Iterator<T>): Source<T> {
  const open = (): Iterator<T> => {
    const stream = supplier();
    if (typeof stream?.next !== 'function') {
      throw new IllegalArgumentError(
        `fromStream needs an iterator, but got ${describeValue(stream)}. For a collection, use fromIterable.`,
      );
    }
    if (usedStreams.has(stream)) {
      throw new IllegalStateError(
        'stream has already been operated upon or closed. Give fromStream a function that makes a new one.',
      );
    }
    usedStreams.add(stream);
    return stream;
  };
  return { subscribe: (downstream) => iterate(downstream, open, 'fromStream', false) };
}

function iterate<T>(downstream: CoreSubscriber<T>, open: () => Iterator<T>, operator: string, finite: boolean): void {
  let subscription: IteratorSubscription<T>;
  try {
    subscription = new IteratorSubscription(downstream, open(), operator, finite);
  } catch (thrown) {
    return failAtOnce(downstream, operatorError(thrown));
  }
  if (subscription.isEmpty()) completeAtOnce(downstream);
  else downstream.onSubscribe(subscription);
}

class ListSubscription<T> extends ArraySubscription<T> {
  override cancel(): void {
    super.cancel();
    this.clear();
  }

  override clear(): void {
    const context = this.downstream.currentContext();
    if (wantsDiscards(context)) discardAll(this.values.slice(this.run.index), context);
    super.clear();
  }
}

const ENDED: IteratorResult<never> = { done: true, value: undefined };

/** Reads one value ahead, as Java's `hasNext` does, so that it can complete without further demand. */
class IteratorSubscription<T> extends SynchronousSubscription<T> {
  private ahead: IteratorResult<T> | undefined;
  /** What looking ahead threw, kept for the next `poll`. */
  private failure: { thrown: unknown } | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly iterator: Iterator<T>,
    private readonly operator: string,
    private readonly finite: boolean,
  ) {
    super(downstream);
    this.ahead = iterator.next();
  }

  protected emit(): void {
    const downstream = this.downstream as ConditionalSubscriber<T>;
    while (!this.stopped) {
      if (this.isEmpty()) return this.complete();
      if (this.stopped || (this.requested === 0 && !this.failure)) return;
      let value: T;
      try {
        value = this.poll() as T;
      } catch (thrown) {
        return this.fail(operatorError(thrown, this));
      }
      if (!downstream.conditional) downstream.onNext(value);
      else if (!downstream.tryOnNext(value)) continue;
      this.requested--;
    }
  }

  override cancel(): void {
    super.cancel();
    this.clear();
  }

  poll(): T | undefined {
    if (this.isEmpty()) return undefined;
    if (this.failure) throw this.failure.thrown;
    const value: T = this.ahead?.value;
    this.ahead = undefined;
    return checkElement(value, this.operator, REMOVE_NULLS);
  }

  isEmpty(): boolean {
    if (this.ahead === undefined && !this.failure) {
      try {
        this.ahead = this.iterator.next();
      } catch (thrown) {
        this.failure = { thrown };
      }
    }
    return this.ahead?.done === true;
  }

  clear(): void {
    const { ahead, iterator } = this;
    if (ahead?.done) return;
    this.ahead = ENDED;
    const context = this.downstream.currentContext();
    discard(ahead?.value, context);
    if (this.finite) discardAll({ [Symbol.iterator]: () => iterator }, context);
    try {
      iterator.return?.();
    } catch (thrown) {
      dropError(thrown);
    }
  }
}
