import { checkElement, checkFunction } from '../../core/checks.ts';
import type { ContextView } from '../../core/context.ts';
import { fromCallable, fromRunnable } from '../../sources/callable.ts';
import { EMPTY, Just, NEVER } from '../../sources/constant.ts';
import { defer, failWith } from '../../sources/defer.ts';
import { fromPromise } from '../../sources/promise.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoBase } from './base.ts';

/** What a function's result becomes as an element: awaited if it is a promise, and never `null` or `undefined`. */
type Resolved<R> = NonNullable<R extends Promise<infer T> ? T : R>;

export abstract class MonoCreating<T> extends MonoBase<T> {
  /**
   * Emits `value` and completes. The value is computed before the call, not at subscription.
   *
   * @example
   * Mono.just('tea');
   * // → tea, complete
   */
  static just<T>(value: T): Mono<T> {
    return mono(new Just(checkElement(value, 'just', 'For a value that may be missing, use Mono.justOrEmpty.')));
  }

  /**
   * Emits `value`, or completes empty if it is `null` or `undefined`.
   *
   * @example
   * Mono.justOrEmpty(new Map().get('tea'));
   * // → complete
   */
  static justOrEmpty<T>(value: T | null | undefined): Mono<T> {
    return mono<T>(value === null || value === undefined ? EMPTY : new Just(value));
  }

  /**
   * Completes at once, with no value.
   *
   * @example
   * Mono.empty();
   * // → complete
   */
  static empty<T = never>(): Mono<T> {
    return mono<T>(EMPTY);
  }

  /**
   * Fails as soon as it is subscribed to, with `error` or with what that function makes.
   *
   * @example
   * Mono.error(new Error('closed'));
   * // → error(Error: closed)
   */
  static error<T = never>(error: Error | (() => Error)): Mono<T> {
    return mono<T>(failWith(error));
  }

  /**
   * Never emits and never ends.
   *
   * @example
   * Mono.never();
   * // → (nothing)
   */
  static never<T = never>(): Mono<T> {
    return mono<T>(NEVER);
  }

  /**
   * Calls a function for each subscriber and emits its result. `null` or `undefined` means empty, and what it throws
   * becomes the error. An async function is awaited, and its result is signalled on the worker that subscribed.
   *
   * @example
   * Mono.fromCallable(() => JSON.parse('42'));
   * // → 42, complete
   */
  static fromCallable<R>(callable: () => R): Mono<Resolved<R>> {
    return mono(fromCallable(checkFunction(callable, 'fromCallable', 'the callable') as () => Resolved<R>));
  }

  /**
   * The same as `fromCallable`. In Java the two differ only in that a callable may throw checked exceptions.
   *
   * @example
   * Mono.fromSupplier(() => 6 * 7);
   * // → 42, complete
   */
  static fromSupplier<R>(supplier: () => R): Mono<Resolved<R>> {
    return mono(fromCallable(checkFunction(supplier, 'fromSupplier', 'the supplier') as () => Resolved<R>));
  }

  /**
   * Runs a function for each subscriber, awaits it if it is async, and completes with no value.
   *
   * @example
   * const jobs = ['sweep'];
   * Mono.fromRunnable(() => jobs.pop());
   * // → complete
   */
  static fromRunnable<T = void>(runnable: () => unknown): Mono<T> {
    return mono<T>(fromRunnable(checkFunction(runnable, 'fromRunnable', 'the runnable')));
  }

  /**
   * Emits the outcome of a promise. A promise that is passed in has started already and runs once. A function is
   * called for each subscriber, with a signal that aborts on cancel unless `suppressCancel` is set.
   *
   * @example
   * Mono.fromFuture(() => Promise.resolve('tea'));
   * // → tea, complete
   */
  static fromFuture<T>(
    future: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>),
    suppressCancel: boolean = false,
  ): Mono<NonNullable<T>> {
    return mono(fromPromise(future, suppressCancel, 'fromFuture')) as Mono<NonNullable<T>>;
  }

  /**
   * The same as `fromFuture`: both of Java's types are a promise here.
   *
   * @example
   * Mono.fromCompletionStage(Promise.resolve('tea'));
   * // → tea, complete
   */
  static fromCompletionStage<T>(
    stage: PromiseLike<T> | ((signal: AbortSignal) => PromiseLike<T>),
  ): Mono<NonNullable<T>> {
    return mono(fromPromise(stage, false, 'fromCompletionStage')) as Mono<NonNullable<T>>;
  }

  /**
   * Calls `supplier` at each subscription, and follows the Mono that it returns.
   *
   * @example
   * let visits = 0;
   * Mono.defer(() => Mono.just(++visits));
   * // → 1, complete
   */
  static defer<T>(supplier: () => Mono<T>): Mono<T> {
    checkFunction(supplier, 'defer', 'the supplier');
    return mono(defer(() => supplier(), 'defer'));
  }

  /**
   * Like `defer`, and shows the supplier the subscription's context.
   *
   * @example
   * Mono.deferContextual((context) => Mono.just(context.getOrDefault('user', 'guest')));
   * // → guest, complete
   */
  static deferContextual<T>(supplier: (context: ContextView) => Mono<T>): Mono<T> {
    return mono(defer(checkFunction(supplier, 'deferContextual', 'the supplier'), 'deferContextual'));
  }
}
