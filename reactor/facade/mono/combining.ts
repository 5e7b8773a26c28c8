import { checkCount, checkFunction } from '../../core/checks.ts';
import { LARGE_PREFETCH } from '../../core/inbox.ts';
import { sameKey } from '../../core/keys.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { zipWith } from '../../operators/combining/chains.ts';
import { pairCombinator } from '../../operators/combining/combinator.ts';
import { and, when, zipMonos, zipMonosDelayError } from '../../operators/combining/gather.ts';
import { firstWithSignal, firstWithValue, or } from '../../operators/combining/race.ts';
import { SequenceEqual } from '../../operators/combining/sequence-equal.ts';
import { combination, overSources } from '../combining-arguments.ts';
import type { Mono } from '../mono.ts';
import { mono } from '../wrap.ts';
import { MonoFlattening } from './flattening.ts';

/** One Mono for each position of the tuple `V`. */
type Monos<V extends readonly unknown[]> = { [K in keyof V]: Mono<V[K]> };

export abstract class MonoCombining<T> extends MonoFlattening<T> {
  /**
   * Runs the sources together and emits their values as a tuple. If one fails or is empty, the others are cancelled
   * and the result fails or is empty.
   *
   * @example
   * Mono.zip(Mono.just('tea'), Mono.just(3));
   * // → [tea, 3], complete
   */
  static zip<V extends unknown[]>(...sources: Monos<V>): Mono<V>;
  /** Emits what `combinator` makes of the two values. */
  static zip<A, B, R>(first: Mono<A>, second: Mono<B>, combinator: (a: A, b: B) => R): Mono<R>;
  /** Emits what `combinator` makes of the tuple. */
  static zip<V extends unknown[], R>(combinator: (values: V) => R, ...sources: Monos<V>): Mono<R>;
  /** Zips the Monos of an iterable, which is read at each subscription. */
  static zip<V, R>(sources: Iterable<Mono<V>>, combinator: (values: V[]) => R): Mono<R>;
  static zip(...args: unknown[]): Mono<unknown> {
    return mono(combination(args, 'Mono.zip', zipMonos));
  }

  /**
   * Like `zip`, but lets every source finish first. Several errors arrive as one `CompositeError`.
   *
   * @example
   * Mono.zipDelayError(Mono.error(new Error('a')), Mono.error(new Error('b')));
   * // → error(CompositeError: Multiple exceptions)
   */
  static zipDelayError<V extends unknown[]>(...sources: Monos<V>): Mono<V>;
  /** Emits what `combinator` makes of the tuple. */
  static zipDelayError<V extends unknown[], R>(combinator: (values: V) => R, ...sources: Monos<V>): Mono<R>;
  /** Zips the Monos of an iterable, which is read at each subscription. */
  static zipDelayError<V, R>(sources: Iterable<Mono<V>>, combinator: (values: V[]) => R): Mono<R>;
  static zipDelayError(...args: unknown[]): Mono<unknown> {
    return mono(combination(args, 'zipDelayError', zipMonosDelayError));
  }

  /**
   * Runs the sources together, ignores their values, and completes when all have. An error cancels the others.
   *
   * @example
   * Mono.when(Mono.just(1), Flux.range(1, 3));
   * // → complete
   */
  static when(...sources: Publisher<unknown>[]): Mono<void>;
  /** Waits for the publishers of an iterable. */
  static when(sources: Iterable<Publisher<unknown>>): Mono<void>;
  static when(...args: unknown[]): Mono<void> {
    return mono(overSources(args, 'when', (sources) => when(sources, false)));
  }

  /**
   * Like `when`, but lets every source finish first. Several errors arrive as one `CompositeError`.
   *
   * @example
   * Mono.whenDelayError(Mono.error(new Error('down')), Mono.just(1));
   * // → error(Error: down)
   */
  static whenDelayError(...sources: Publisher<unknown>[]): Mono<void>;
  /** Waits for the publishers of an iterable. */
  static whenDelayError(sources: Iterable<Publisher<unknown>>): Mono<void>;
  static whenDelayError(...args: unknown[]): Mono<void> {
    return mono(overSources(args, 'whenDelayError', (sources) => when(sources, true)));
  }

  /**
   * Follows the source that signals first, even if the signal is an error or completion, and cancels the others.
   *
   * @example
   * Mono.firstWithSignal(Mono.empty(), Mono.just('a'));
   * // → complete
   */
  static firstWithSignal<V extends unknown[]>(...sources: Monos<V>): Mono<V[number]>;
  /** Races the Monos of an iterable. */
  static firstWithSignal<V>(sources: Iterable<Mono<V>>): Mono<V>;
  static firstWithSignal(...args: unknown[]): Mono<unknown> {
    return mono(overSources(args, 'firstWithSignal', firstWithSignal));
  }

  /**
   * Emits the first value that any source gives, and cancels the others. If all end without one, it fails with a
   * `NoSuchElementError` whose `cause` says how each ended.
   *
   * @example
   * Mono.firstWithValue(Mono.empty(), Mono.just('a'));
   * // → a, complete
   */
  static firstWithValue<V extends unknown[]>(...sources: Monos<V>): Mono<V[number]>;
  /** Races the Monos of an iterable. */
  static firstWithValue<V>(sources: Iterable<Mono<V>>): Mono<V>;
  static firstWithValue(...args: unknown[]): Mono<unknown> {
    return mono(overSources(args, 'firstWithValue', firstWithValue));
  }

  /**
   * Emits whether two publishers send equal values in the same order. Without `isEqual`, values compare as `Map` keys
   * do. Each source is asked for `prefetch` values ahead.
   *
   * @example
   * Mono.sequenceEqual(Flux.range(1, 3), Flux.just(1, 2, 3));
   * // → true, complete
   */
  static sequenceEqual<V>(
    first: Publisher<V>,
    second: Publisher<V>,
    isEqual: (a: V, b: V) => boolean = sameKey,
    prefetch: number = LARGE_PREFETCH,
  ): Mono<boolean> {
    const sources = [sourceOf(first, 'sequenceEqual'), sourceOf(second, 'sequenceEqual')];
    checkFunction(isEqual, 'sequenceEqual', 'isEqual');
    checkCount(prefetch, 'sequenceEqual', 'prefetch', 1);
    return mono({
      subscribe: (downstream) => new SequenceEqual(downstream, isEqual, prefetch).start(sources),
    });
  }

  /**
   * Runs this Mono and `other` together, and pairs their values. See `Mono.zip`.
   *
   * @example
   * Mono.just('tea').zipWith(Mono.just(3));
   * // → [tea, 3], complete
   */
  zipWith<U>(other: Mono<U>): Mono<[T, U]>;
  /** Emits what `combinator` makes of the two values. */
  zipWith<U, R>(other: Mono<U>, combinator: (value: T, other: U) => R): Mono<R>;
  zipWith<U, R>(other: Mono<U>, combinator?: (value: T, other: U) => R): Mono<R> {
    return mono(zipWith(this.source, sourceOf(other, 'zipWith'), pairCombinator(combinator, 'zipWith'), zipMonos));
  }

  /**
   * Makes a second Mono from the value, and pairs the two values. It is a `flatMap` that keeps its input.
   *
   * @example
   * Mono.just('tea').zipWhen((name) => Mono.just(name.length));
   * // → [tea, 3], complete
   */
  zipWhen<U>(generator: (value: T) => Mono<U>): Mono<[T, U]>;
  /** Emits what `combinator` makes of the two values. */
  zipWhen<U, R>(generator: (value: T) => Mono<U>, combinator: (value: T, other: U) => R): Mono<R>;
  zipWhen<U, R>(generator: (value: T) => Mono<U>, combinator?: (value: T, other: U) => R): Mono<R> {
    checkFunction(generator, 'zipWhen', 'the generator');
    const combine = pairCombinator(combinator, 'zipWhen');
    return this.flatMap((value) => mono(sourceOf(generator(value), 'zipWhen')).map((other) => combine(value, other)));
  }

  /**
   * Runs this Mono and `other` together, ignores their values, and completes when both have.
   *
   * @example
   * Mono.just(1).and(Flux.range(1, 3));
   * // → complete
   */
  and(other: Publisher<unknown>): Mono<void> {
    return mono(and(this.source, sourceOf(other, 'and')));
  }

  /**
   * Follows this Mono or `other`, whichever signals first. For a fallback when empty, use `switchIfEmpty`.
   *
   * @example
   * Mono.never().or(Mono.just('a'));
   * // → a, complete
   */
  or<U>(other: Mono<U>): Mono<T | U> {
    return mono(or<T | U>(this.source, sourceOf(other, 'or')));
  }
}
