// Argument handling for the operators of Flux and Mono that take other publishers.
import { checkCount, checkFunction } from '../core/checks.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import type { Publisher } from '../core/protocol.ts';
import { isPublisher, sourceOf } from '../core/source-of.ts';
import type { Source } from '../core/source.ts';
import { rejectIfAwaited } from '../core/then-guard.ts';
import type { InnerMapper, MergeOptions } from '../operators/flattening/inner.ts';
import { Ignored } from '../operators/sequencing/ignored.ts';
import { Then } from '../operators/sequencing/then.ts';
import { checkIterable, fromIterable } from '../sources/iterable.ts';
import { facades } from './wrap.ts';

/** One publisher for each position of the tuple `V`. */
export type Publishers<V extends readonly unknown[]> = { [K in keyof V]: Publisher<V[K]> };

/** Checks a function that returns publishers: now that it is a function, and later each result. */
export function innerMapper<T, R>(mapper: (value: T) => Publisher<R>, operator: string): InnerMapper<T, R> {
  checkFunction(mapper, operator, 'the mapper');
  return (value) => sourceOf(mapper(value), operator);
}

/** Like {@link innerMapper}, for a function that returns iterables. */
export function iterableMapper<T, R>(mapper: (value: T) => Iterable<R>, operator: string): InnerMapper<T, R> {
  checkFunction(mapper, operator, 'the mapper');
  return (value) => fromIterable(checkIterable(mapper(value), operator), operator);
}

/** Like {@link innerMapper}, for `expand` and `expandDeep`. Queues grow as needed, so the hint is only checked. */
export function expander<T>(mapper: (value: T) => Publisher<T>, hint: number, operator: string): InnerMapper<T, T> {
  checkCount(hint, operator, 'capacityHint', 1);
  return innerMapper(mapper, operator);
}

export function mergeOptions(
  operator: string,
  concurrency: number,
  prefetch: number,
  delayError: boolean,
): MergeOptions {
  return {
    concurrency: checkCount(concurrency, operator, 'concurrency', 1),
    prefetch: checkCount(prefetch, operator, 'prefetch', 1),
    delayError,
  };
}

/** Tells the overload that takes a collection from the one that takes its members. */
export function isCollection(candidate: unknown): candidate is Iterable<never> {
  return typeof candidate === 'object' && candidate !== null && Symbol.iterator in candidate && !isPublisher(candidate);
}

export function sourcesOf<T>(publishers: readonly unknown[], operator: string): Source<T>[] {
  return publishers.map((publisher) => sourceOf(publisher as Publisher<T>, operator));
}

/** Like `sourceOf`, but refuses a Flux, whose values after the first would be lost in silence. */
export function monoSourceOf<T>(publisher: Publisher<T>, operator: string, fix: string): Source<T> {
  if (!(publisher instanceof facades.Flux)) return sourceOf(publisher, operator);
  throw new IllegalArgumentError(`${operator} needs a Mono, but got a Flux. ${fix}`);
}

/** The source for a call of `then`, which may come from `await`. `instead` says how to get a promise. */
export function thenSource<R>(upstream: Source<unknown>, args: unknown[], kind: string, instead: string): Source<R> {
  const advice = `A ${kind} is not a promise: it cannot be awaited, or returned from an async function. ${instead}`;
  if (args.length === 0 || rejectIfAwaited(args, advice)) return new Ignored(upstream);
  if (typeof args[0] === 'function') {
    throw new IllegalArgumentError(
      `then needs a Mono, but got a function: a ${kind} is not a promise. ` +
        'To use the value, write map, flatMap or subscribe. To run something afterwards, write then(Mono.defer(() => …)).',
    );
  }
  return new Then(upstream, monoSourceOf(args[0] as Publisher<R>, 'then', 'Use thenMany.'));
}
