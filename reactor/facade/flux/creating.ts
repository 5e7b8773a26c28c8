import { checkCount, checkElement, checkFunction } from '../../core/checks.ts';
import type { ContextView } from '../../core/context.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import type { Publisher } from '../../core/protocol.ts';
import { fromArray } from '../../sources/array.ts';
import { EMPTY, Just, NEVER } from '../../sources/constant.ts';
import { defer, failOnRequest, failWith } from '../../sources/defer.ts';
import { checkIterable, fromIterable, fromStream } from '../../sources/iterable.ts';
import { range } from '../../sources/range.ts';
import type { Flux } from '../flux.ts';
import { flux } from '../wrap.ts';
import { FluxBase } from './base.ts';

export abstract class FluxCreating<T> extends FluxBase<T> {
  /**
   * Emits the given values and completes. They are computed before the call, not at subscription.
   *
   * @example
   * Flux.just('tea', 'jam');
   * // → tea, jam, complete
   */
  static just<T>(...values: T[]): Flux<T> {
    if (values.length === 1) return flux(new Just(checkElement(values[0], 'just', 'For no value, use Flux.empty().')));
    return flux(values.length === 0 ? EMPTY : fromArray(values, 'just'));
  }

  /**
   * Emits the elements of an array.
   *
   * @example
   * Flux.fromArray([1, 2, 3]);
   * // → 1, 2, 3, complete
   */
  static fromArray<T>(values: readonly T[]): Flux<T> {
    if (!Array.isArray(values)) {
      throw new IllegalArgumentError(`fromArray needs an array, but got ${describeValue(values)}. Try fromIterable.`);
    }
    if (values.length === 1) return flux(new Just(checkElement(values[0], 'fromArray')));
    return flux(values.length === 0 ? EMPTY : fromArray(values, 'fromArray'));
  }

  /**
   * Emits the elements of an iterable, going through it afresh for each subscriber.
   * Cancelling closes the iterator, and discards what is left of an array or a Set.
   *
   * @example
   * Flux.fromIterable(new Set(['a', 'b', 'a']));
   * // → a, b, complete
   */
  static fromIterable<T>(values: Iterable<T>): Flux<T> {
    return flux(fromIterable(checkIterable(values, 'fromIterable'), 'fromIterable'));
  }

  /**
   * Emits what a one-shot iterator, such as a generator, yields. A second subscriber gets an `IllegalStateError`,
   * unless the argument is a function that makes a new iterator each time.
   *
   * @example
   * Flux.fromStream(() => ['a', 'b'].values());
   * // → a, b, complete
   */
  static fromStream<T>(stream: Iterator<T> | (() => Iterator<T>)): Flux<T> {
    return flux(fromStream(typeof stream === 'function' ? stream : () => stream));
  }

  /**
   * Emits `count` consecutive integers, beginning with `start`.
   *
   * @example
   * Flux.range(5, 3);
   * // → 5, 6, 7, complete
   */
  static range(start: number, count: number): Flux<number> {
    if (!Number.isSafeInteger(start)) {
      throw new IllegalArgumentError(`range: start must be a whole number, but was ${describeValue(start)}.`);
    }
    return flux(range(start, checkCount(count, 'range', 'count')));
  }

  /**
   * Completes at once, with no value.
   *
   * @example
   * Flux.empty();
   * // → complete
   */
  static empty<T = never>(): Flux<T> {
    return flux<T>(EMPTY);
  }

  /**
   * Fails as soon as it is subscribed to, with `error` or with what that function makes.
   *
   * @example
   * Flux.error(new Error('closed'));
   * // → error(Error: closed)
   */
  static error<T = never>(error: Error | (() => Error)): Flux<T>;
  /** With `whenRequested`, holds the error back until the first request. */
  static error<T = never>(error: Error, whenRequested: boolean): Flux<T>;
  static error<T>(error: Error | (() => Error), whenRequested = false): Flux<T> {
    return flux<T>(whenRequested ? failOnRequest(error as Error) : failWith(error));
  }

  /**
   * Never emits and never ends.
   *
   * @example
   * Flux.never();
   * // → (nothing)
   */
  static never<T = never>(): Flux<T> {
    return flux<T>(NEVER);
  }

  /**
   * Calls `supplier` at each subscription, and follows the publisher that it returns.
   *
   * @example
   * let visits = 0;
   * Flux.defer(() => Flux.just(++visits));
   * // → 1, complete
   */
  static defer<T>(supplier: () => Publisher<T>): Flux<T> {
    checkFunction(supplier, 'defer', 'the supplier');
    return flux(defer(() => supplier(), 'defer'));
  }

  /**
   * Like `defer`, and shows the supplier the subscription's context.
   *
   * @example
   * Flux.deferContextual((context) => Flux.just(context.getOrDefault('user', 'guest')));
   * // → guest, complete
   */
  static deferContextual<T>(supplier: (context: ContextView) => Publisher<T>): Flux<T> {
    return flux(defer(checkFunction(supplier, 'deferContextual', 'the supplier'), 'deferContextual'));
  }
}
