import { checkCount, checkFunction } from '../../core/checks.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { zipWith } from '../../operators/combining/chains.ts';
import { pairCombinator } from '../../operators/combining/combinator.ts';
import { combineLatest } from '../../operators/combining/combine-latest.ts';
import { GroupJoin, Join, type JoinSide } from '../../operators/combining/join.ts';
import { mergeComparingWith } from '../../operators/combining/merge-comparing.ts';
import { firstWithSignal, firstWithValue, or } from '../../operators/combining/race.ts';
import { WithLatestFrom } from '../../operators/combining/with-latest-from.ts';
import { zipIterable } from '../../operators/combining/zip-iterable.ts';
import { zip } from '../../operators/combining/zip.ts';
import { checkIterable } from '../../sources/iterable.ts';
import { combination, orderedMerge, overSources, type Comparator } from '../combining-arguments.ts';
import type { Flux } from '../flux.ts';
import type { Publishers } from '../inners.ts';
import { flux } from '../wrap.ts';
import { FluxFlattening } from './flattening.ts';

export abstract class FluxCombining<T> extends FluxFlattening<T> {
  /**
   * Puts the first values of all sources in a tuple, then their second values, and so on. It ends with the shortest
   * source and discards what the others had sent ahead. Each is asked for 32 values, then for 24 at a time.
   *
   * @example
   * Flux.zip(Flux.just('tea', 'jam', 'oil'), Flux.just(3, 5));
   * // → [tea, 3], [jam, 5], complete
   */
  static zip<V extends unknown[]>(...sources: Publishers<V>): Flux<V>;
  /** Emits what `combinator` makes of each pair. */
  static zip<A, B, R>(first: Publisher<A>, second: Publisher<B>, combinator: (a: A, b: B) => R): Flux<R>;
  /** Emits what `combinator` makes of each tuple. */
  static zip<V extends unknown[], R>(combinator: (values: V) => R, ...sources: Publishers<V>): Flux<R>;
  /** Asks each source for `prefetch` values ahead. */
  static zip<V extends unknown[], R>(
    combinator: (values: V) => R,
    prefetch: number,
    ...sources: Publishers<V>
  ): Flux<R>;
  /** Zips the publishers of an iterable, which is read at each subscription. */
  static zip<V, R>(sources: Iterable<Publisher<V>>, combinator: (values: V[]) => R): Flux<R>;
  /** Zips the publishers of an iterable, and asks each for `prefetch` values ahead. */
  static zip<V, R>(sources: Iterable<Publisher<V>>, prefetch: number, combinator: (values: V[]) => R): Flux<R>;
  static zip(...args: unknown[]): Flux<unknown> {
    return flux(combination(args, 'zip', zip));
  }

  /**
   * Once every source has emitted, combines the latest value of each whenever any of them emits.
   * It completes when all have, or at once if one completes empty.
   *
   * @example
   * Flux.combineLatest(Flux.just('a', 'b'), Flux.just(1, 2), (letter, n) => letter + n);
   * // → b1, b2, complete
   */
  static combineLatest<A, B, R>(first: Publisher<A>, second: Publisher<B>, combinator: (a: A, b: B) => R): Flux<R>;
  /** Takes the combinator first, and gives it the latest values as a tuple. */
  static combineLatest<V extends unknown[], R>(combinator: (values: V) => R, ...sources: Publishers<V>): Flux<R>;
  /** Asks each source for `prefetch` values ahead, in place of 32. */
  static combineLatest<V extends unknown[], R>(
    combinator: (values: V) => R,
    prefetch: number,
    ...sources: Publishers<V>
  ): Flux<R>;
  /** Combines the publishers of an iterable, which is read at each subscription. */
  static combineLatest<V, R>(sources: Iterable<Publisher<V>>, combinator: (values: V[]) => R): Flux<R>;
  /** Combines the publishers of an iterable, and asks each for `prefetch` values ahead. */
  static combineLatest<V, R>(
    sources: Iterable<Publisher<V>>,
    prefetch: number,
    combinator: (values: V[]) => R,
  ): Flux<R>;
  /** With three sources, the combinator gets a tuple. */
  static combineLatest<A, B, C, R>(
    a: Publisher<A>,
    b: Publisher<B>,
    c: Publisher<C>,
    combinator: (values: [A, B, C]) => R,
  ): Flux<R>;
  /** With four sources, the combinator gets a tuple. */
  static combineLatest<A, B, C, D, R>(
    a: Publisher<A>,
    b: Publisher<B>,
    c: Publisher<C>,
    d: Publisher<D>,
    combinator: (values: [A, B, C, D]) => R,
  ): Flux<R>;
  /** With five sources, the combinator gets a tuple. */
  static combineLatest<A, B, C, D, E, R>(
    a: Publisher<A>,
    b: Publisher<B>,
    c: Publisher<C>,
    d: Publisher<D>,
    e: Publisher<E>,
    combinator: (values: [A, B, C, D, E]) => R,
  ): Flux<R>;
  /** With six sources, the combinator gets a tuple. */
  static combineLatest<A, B, C, D, E, F, R>(
    a: Publisher<A>,
    b: Publisher<B>,
    c: Publisher<C>,
    d: Publisher<D>,
    e: Publisher<E>,
    f: Publisher<F>,
    combinator: (values: [A, B, C, D, E, F]) => R,
  ): Flux<R>;
  static combineLatest(...args: unknown[]): Flux<unknown> {
    if (typeof args[0] !== 'function') checkFunction(args.at(-1), 'combineLatest', 'the combinator');
    return flux(combination(args, 'combineLatest', combineLatest));
  }

  /**
   * Follows the source that signals first, even if the signal is an error or completion, and cancels the others.
   *
   * @example
   * Flux.firstWithSignal(Flux.never(), Flux.just('a', 'b'));
   * // → a, b, complete
   */
  static firstWithSignal<V extends unknown[]>(...sources: Publishers<V>): Flux<V[number]>;
  /** Races the publishers of an iterable. */
  static firstWithSignal<V>(sources: Iterable<Publisher<V>>): Flux<V>;
  static firstWithSignal(...args: unknown[]): Flux<unknown> {
    return flux(overSources(args, 'firstWithSignal', firstWithSignal));
  }

  /**
   * Follows the source that emits a value first, and cancels the others. If all end without one, it fails with a
   * `NoSuchElementError` whose `cause` says how each ended.
   *
   * @example
   * Flux.firstWithValue(Flux.error(new Error('down')), Flux.just('a', 'b'));
   * // → a, b, complete
   */
  static firstWithValue<V extends unknown[]>(...sources: Publishers<V>): Flux<V[number]>;
  /** Races the publishers of an iterable. */
  static firstWithValue<V>(sources: Iterable<Publisher<V>>): Flux<V>;
  static firstWithValue(...args: unknown[]): Flux<unknown> {
    return flux(overSources(args, 'firstWithValue', firstWithValue));
  }

  /**
   * Merges sorted sources into one sorted sequence: it waits until each has a value or has ended, and emits the
   * smallest. Without a comparator, the values must be numbers, strings, dates or bigints.
   *
   * @example
   * Flux.mergeComparing(Flux.just(1, 4), Flux.just(2, 3));
   * // → 1, 2, 3, 4, complete
   */
  static mergeComparing<V>(...sources: Publisher<V>[]): Flux<V>;
  /** Orders by `comparator`. */
  static mergeComparing<V>(comparator: Comparator<V>, ...sources: Publisher<V>[]): Flux<V>;
  /** Asks each source for `prefetch` values ahead, in place of 256. */
  static mergeComparing<V>(prefetch: number, comparator: Comparator<V>, ...sources: Publisher<V>[]): Flux<V>;
  static mergeComparing(...args: unknown[]): Flux<unknown> {
    return flux(orderedMerge(args, 'mergeComparing', { waitForAll: true, delayError: false }));
  }

  /**
   * Like `mergeComparing`, but holds errors back until every source has ended and its values are out.
   *
   * @example
   * Flux.mergeComparingDelayError(32, (a, b) => a - b, Flux.error<number>(new Error('down')), Flux.just(1, 2));
   * // → 1, 2, error(Error: down)
   */
  static mergeComparingDelayError<V>(prefetch: number, comparator: Comparator<V>, ...sources: Publisher<V>[]): Flux<V> {
    const args = [prefetch, comparator, ...sources];
    return flux(orderedMerge(args, 'mergeComparingDelayError', { waitForAll: true, delayError: true }));
  }

  /**
   * Merges without waiting for slow sources: of the values that have arrived, it emits the smallest.
   * The order shows only when values pile up, because demand is short.
   *
   * @example
   * Flux.mergePriority(Flux.never<number>(), Flux.just(2, 1));
   * // → 2, 1
   */
  static mergePriority<V>(...sources: Publisher<V>[]): Flux<V>;
  /** Orders by `comparator`. */
  static mergePriority<V>(comparator: Comparator<V>, ...sources: Publisher<V>[]): Flux<V>;
  /** Asks each source for `prefetch` values ahead, in place of 256. */
  static mergePriority<V>(prefetch: number, comparator: Comparator<V>, ...sources: Publisher<V>[]): Flux<V>;
  static mergePriority(...args: unknown[]): Flux<unknown> {
    return flux(orderedMerge(args, 'mergePriority', { waitForAll: false, delayError: false }));
  }

  /**
   * Like `mergePriority`, but holds errors back until every source has ended and its values are out.
   *
   * @example
   * Flux.mergePriorityDelayError(32, (a, b) => a - b, Flux.error<number>(new Error('down')), Flux.just(1, 2));
   * // → 1, 2, error(Error: down)
   */
  static mergePriorityDelayError<V>(prefetch: number, comparator: Comparator<V>, ...sources: Publisher<V>[]): Flux<V> {
    const args = [prefetch, comparator, ...sources];
    return flux(orderedMerge(args, 'mergePriorityDelayError', { waitForAll: false, delayError: true }));
  }

  /**
   * Pairs each value with the one at the same position in `other`, until either runs out. See `Flux.zip`.
   *
   * @example
   * Flux.just('gold', 'silver').zipWith(Flux.range(1, 10));
   * // → [gold, 1], [silver, 2], complete
   */
  zipWith<U>(other: Publisher<U>, prefetch?: number): Flux<[T, U]>;
  /** Emits what `combinator` makes of each pair. */
  zipWith<U, R>(other: Publisher<U>, combinator: (value: T, other: U) => R): Flux<R>;
  /** Asks both sources for `prefetch` values ahead, in place of 32. */
  zipWith<U, R>(other: Publisher<U>, prefetch: number, combinator: (value: T, other: U) => R): Flux<R>;
  zipWith<U, R>(
    other: Publisher<U>,
    second?: number | ((value: T, other: U) => R),
    third?: (value: T, other: U) => R,
  ): Flux<R> {
    const source = sourceOf(other, 'zipWith');
    if (typeof second !== 'number') return flux(zipWith(this.source, source, pairCombinator(second, 'zipWith'), zip));
    const combine = pairCombinator(third, 'zipWith');
    const prefetch = checkCount(second, 'zipWith', 'prefetch', 1);
    return flux(zip([this.source, source], (values) => combine(values[0] as T, values[1] as U), prefetch));
  }

  /**
   * Pairs each value with the next item of an iterable, until either runs out. It requests nothing ahead.
   *
   * @example
   * Flux.just('a', 'b', 'c').zipWithIterable([1, 2]);
   * // → [a, 1], [b, 2], complete
   */
  zipWithIterable<U>(items: Iterable<U>): Flux<[T, U]>;
  /** Emits what `combinator` makes of each pair. */
  zipWithIterable<U, R>(items: Iterable<U>, combinator: (value: T, item: U) => R): Flux<R>;
  zipWithIterable<U, R>(items: Iterable<U>, combinator?: (value: T, item: U) => R): Flux<R> {
    const operator = 'zipWithIterable';
    return flux(zipIterable(this.source, checkIterable(items, operator), pairCombinator(combinator, operator)));
  }

  /**
   * Combines each value with the latest one from `other`. Values that come before `other` has emitted are skipped,
   * and if `other` completes empty, so does the result.
   *
   * @example
   * Flux.just(10, 20).withLatestFrom(Flux.just('GBP', 'EUR'), (amount, currency) => `${amount} ${currency}`);
   * // → 10 EUR, 20 EUR, complete
   */
  withLatestFrom<U, R>(other: Publisher<U>, combinator: (value: T, latest: U) => R): Flux<R> {
    const source = sourceOf(other, 'withLatestFrom');
    const combine = requiredCombinator(combinator, 'withLatestFrom');
    return this.liftFlux<R>((downstream) => new WithLatestFrom(downstream, combine).watch(source));
  }

  /**
   * Follows this Flux or `other`, whichever signals first. For a fallback when empty, use `switchIfEmpty`.
   *
   * @example
   * Flux.never().or(Flux.just('a'));
   * // → a, complete
   */
  or<U>(other: Publisher<U>): Flux<T | U> {
    return flux(or<T | U>(this.source, sourceOf(other, 'or')));
  }

  /**
   * Merges this sorted Flux with another into one sorted sequence. See `Flux.mergeComparing`.
   *
   * @example
   * Flux.just(9, 4).mergeComparingWith(Flux.just(7, 1), (a, b) => b - a);
   * // → 9, 7, 4, 1, complete
   */
  mergeComparingWith<U = T>(other: Publisher<U>, comparator: Comparator<T | U>): Flux<T | U> {
    const compare = checkFunction(comparator, 'mergeComparingWith', 'the comparator');
    return flux(mergeComparingWith<T | U>(this.source, sourceOf(other, 'mergeComparingWith'), compare));
  }

  /**
   * Combines every two values, one from each side, whose lives overlap. A value lives until the publisher that
   * `leftEnd` or `rightEnd` makes for it signals. Both sides are asked for everything, so too little demand is an
   * `OverflowError`.
   *
   * @example
   * Flux.just('a', 'b').join(Flux.just(1, 2), () => Flux.never(), () => Flux.never(), (l, r) => l + r);
   * // → a1, b1, a2, b2, complete
   */
  join<U, R>(
    other: Publisher<U>,
    leftEnd: (value: T) => Publisher<unknown>,
    rightEnd: (value: U) => Publisher<unknown>,
    combinator: (left: T, right: U) => R,
  ): Flux<R> {
    const left = joinSide(this, leftEnd, 'join');
    const right = joinSide(other, rightEnd, 'join');
    const combine = requiredCombinator(combinator, 'join');
    return flux({ subscribe: (downstream) => new Join(downstream, combine).start(left, right) });
  }

  /**
   * Like `join`, but combines each value of this Flux just once, with a Flux of the values of `other` that overlap it.
   *
   * @example
   * Flux.just('a', 'b')
   *   .groupJoin(Flux.just(1, 2), () => Flux.never(), () => Flux.never(), (l, rights) => rights.map((r) => l + r))
   *   .flatMap((pairs) => pairs);
   * // → a1, b1, a2, b2, complete
   */
  groupJoin<U, R>(
    other: Publisher<U>,
    leftEnd: (value: T) => Publisher<unknown>,
    rightEnd: (value: U) => Publisher<unknown>,
    combinator: (left: T, rights: Flux<U>) => R,
  ): Flux<R> {
    const left = joinSide(this, leftEnd, 'groupJoin');
    const right = joinSide(other, rightEnd, 'groupJoin');
    const checked = requiredCombinator(combinator, 'groupJoin');
    const combine = (value: T, rights: Source<U>): R => checked(value, flux(rights));
    return flux({ subscribe: (downstream) => new GroupJoin(downstream, combine).start(left, right) });
  }
}

function requiredCombinator<A, B, R>(combinator: (a: A, b: B) => R, operator: string): (a: A, b: B) => R {
  return pairCombinator(checkFunction(combinator, operator, 'the combinator'), operator);
}

function joinSide<V>(publisher: Publisher<V>, end: (value: V) => Publisher<unknown>, operator: string): JoinSide<V> {
  checkFunction(end, operator, 'each of leftEnd and rightEnd');
  return { source: sourceOf(publisher, operator), lifetime: (value) => sourceOf(end(value), operator) };
}
