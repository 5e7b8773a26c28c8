import { checkCount, checkElement, checkFunction } from '../../core/checks.ts';
import { checkClass, isInstance, type ClassToken, type InstanceOf } from '../../core/class-token.ts';
import { Duration } from '../../core/duration.ts';
import { LARGE_PREFETCH } from '../../core/inbox.ts';
import { itself, sameKey } from '../../core/keys.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { DistinctUntilChanged } from '../../operators/filtering/distinct-until-changed.ts';
import { addIfNew, Distinct, type KeySet } from '../../operators/filtering/distinct.ts';
import { ElementAt } from '../../operators/filtering/element-at.ts';
import { FilterWhen } from '../../operators/filtering/filter-when.ts';
import { Filter } from '../../operators/filtering/filter.ts';
import { IgnoreElements } from '../../operators/filtering/ignore-elements.ts';
import { Last, select, Single, type IfEmpty } from '../../operators/filtering/last.ts';
import { Next } from '../../operators/filtering/next.ts';
import { SkipWhile } from '../../operators/filtering/skip-while.ts';
import { Skip, SkipLast } from '../../operators/filtering/skip.ts';
import { TakeLast } from '../../operators/filtering/take-last.ts';
import { TakeUnlimited } from '../../operators/filtering/take-unlimited.ts';
import { TakeUntil, TakeWhile } from '../../operators/filtering/take-while.ts';
import { Take } from '../../operators/filtering/take.ts';
import { SkipUntilOther, TakeUntilOther } from '../../operators/filtering/until-other.ts';
import { isScheduler, type Scheduler } from '../../schedulers/scheduler.ts';
import { EMPTY } from '../../sources/constant.ts';
import { seeded } from '../../sources/seeded.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
import { asyncTest } from '../mono/first-of.ts';
import { durationOf, timerOf } from '../time-arguments.ts';
import { flux, mono } from '../wrap.ts';
import { FluxTransforming } from './transforming.ts';

export abstract class FluxFiltering<T> extends FluxTransforming<T> {
  /**
   * Keeps what satisfies `predicate`, and discards the rest. Honours `onErrorContinue`.
   *
   * @example
   * Flux.range(1, 5).filter((n) => n % 2 === 0);
   * // → 2, 4, complete
   */
  filter<S extends T>(predicate: (value: T) => value is S): Flux<S>;
  filter(predicate: (value: T) => boolean): Flux<T>;
  filter(predicate: (value: T) => boolean): Flux<T> {
    checkFunction(predicate, 'filter', 'the predicate');
    return this.liftFlux<T>((downstream) => new Filter(downstream, predicate));
  }

  /**
   * Emits the first `count` values, then cancels upstream and completes. It never requests more than `count` in all,
   * unless `limitRequest` is false. `take(0)` does not even subscribe.
   *
   * @example
   * Flux.range(1, 100).take(2);
   * // → 1, 2, complete
   */
  take(count: number, limitRequest?: boolean): Flux<T>;
  /** Emits what comes within `timespan` of subscribing. */
  take(timespan: Duration, scheduler?: Scheduler): Flux<T>;
  take(limit: number | Duration, option?: boolean | Scheduler): Flux<T> {
    if (limit instanceof Duration) {
      const timer = flux(timerOf(limit, option, 'take'));
      return limit.toMillis() === 0 ? this.take(0, false) : this.takeUntilOther(timer);
    }
    // A number next to a scheduler was meant as a time.
    if (isScheduler(option)) durationOf(limit, 'take');
    checkCount(limit, 'take', 'the count');
    if (option === false) return this.liftFlux<T>((downstream) => new TakeUnlimited(downstream, limit), Infinity);
    return limit === 0 ? flux<T>(EMPTY) : this.liftFlux<T>((downstream) => new Take(downstream, limit), 0);
  }

  /**
   * Emits values as long as they satisfy `predicate`. The first that does not is left out, and ends the sequence.
   *
   * @example
   * Flux.just(1, 2, 9, 3).takeWhile((n) => n < 5);
   * // → 1, 2, complete
   */
  takeWhile(predicate: (value: T) => boolean): Flux<T> {
    checkFunction(predicate, 'takeWhile', 'the predicate');
    return this.liftFlux<T>((downstream) => new TakeWhile(downstream, predicate));
  }

  /**
   * Emits values up to and including the first that satisfies `predicate`.
   *
   * @example
   * Flux.just(1, 2, 9, 3).takeUntil((n) => n > 5);
   * // → 1, 2, 9, complete
   */
  takeUntil(predicate: (value: T) => boolean): Flux<T> {
    checkFunction(predicate, 'takeUntil', 'the predicate');
    return this.liftFlux<T>((downstream) => new TakeUntil(downstream, predicate));
  }

  /**
   * Discards the first `count` values. It requests them itself, whatever the demand.
   *
   * @example
   * Flux.range(1, 4).skip(2);
   * // → 3, 4, complete
   */
  skip(count: number): Flux<T>;
  /** Discards what comes within `timespan` of subscribing. */
  skip(timespan: Duration, scheduler?: Scheduler): Flux<T>;
  skip(limit: number | Duration, scheduler?: Scheduler): Flux<T> {
    if (limit instanceof Duration || scheduler !== undefined) {
      const timer = flux(timerOf(limit, scheduler, 'skip'));
      return (limit as Duration).toMillis() === 0 ? this.self : this.skipUntilOther(timer);
    }
    if (checkCount(limit, 'skip', 'the count') === 0) return this.self;
    return this.liftFlux<T>((downstream) => new Skip(downstream, limit));
  }

  /**
   * Discards the last `count` values, so each value is held back until `count` more have come.
   *
   * @example
   * Flux.range(1, 4).skipLast(2);
   * // → 1, 2, complete
   */
  skipLast(count: number): Flux<T> {
    if (checkCount(count, 'skipLast', 'the count') === 0) return this.self;
    return this.liftFlux<T>((downstream) => new SkipLast(downstream, count));
  }

  /**
   * Discards values as long as they satisfy `predicate`, and emits everything after that.
   *
   * @example
   * Flux.just(1, 2, 9, 3).skipWhile((n) => n < 5);
   * // → 9, 3, complete
   */
  skipWhile(predicate: (value: T) => boolean): Flux<T> {
    checkFunction(predicate, 'skipWhile', 'the predicate');
    return this.liftFlux<T>((downstream) => new SkipWhile(downstream, predicate));
  }

  /**
   * Discards values until one satisfies `predicate`, and emits that one and everything after it.
   *
   * @example
   * Flux.just(1, 2, 9, 3).skipUntil((n) => n > 5);
   * // → 9, 3, complete
   */
  skipUntil(predicate: (value: T) => boolean): Flux<T> {
    checkFunction(predicate, 'skipUntil', 'the predicate');
    return this.liftFlux<T>((downstream) => new SkipWhile(downstream, (value) => !predicate(value)));
  }

  /**
   * Emits the first value, if there is one, and cancels the rest. Unlike `take(1)`, it requests everything.
   *
   * @example
   * Flux.just(7, 8).next();
   * // → 7, complete
   */
  next(): Mono<T> {
    return this.source.call ? mono(this.source) : this.liftMono<T>((downstream) => new Next(downstream));
  }

  /**
   * Emits the value at `index`, counting from 0. If the sequence is too short, emits `defaultValue`, or without one
   * fails with an `IndexOutOfBoundsError`.
   *
   * @example
   * Flux.just('a', 'b', 'c').elementAt(1);
   * // → b, complete
   */
  elementAt<D = T>(index: number, ...defaultValue: [] | [defaultValue: D]): Mono<T | D> {
    checkCount(index, 'elementAt', 'the index');
    const { fallback } = ifEmpty('elementAt', defaultValue);
    return this.liftMono<T | D>((downstream) => new ElementAt<T | D>(downstream, index, fallback));
  }

  /**
   * Emits the last value. If there is none, emits `defaultValue`, or without one fails with a `NoSuchElementError`.
   *
   * @example
   * Flux.just(1, 2, 3).last();
   * // → 3, complete
   */
  last<D = T>(...defaultValue: [] | [defaultValue: D]): Mono<T | D> {
    const otherwise = ifEmpty('last', defaultValue, "Flux#last() didn't observe any onNext signal");
    return mono(select<T | D>(Last, this.source, otherwise));
  }

  /**
   * Emits the only value. A second one is an `IndexOutOfBoundsError`. If there is none, emits `defaultValue`, or
   * without one fails with a `NoSuchElementError`.
   *
   * @example
   * Flux.just(1, 2).single();
   * // → error(IndexOutOfBoundsError: Source emitted more than one item)
   */
  single<D = T>(...defaultValue: [] | [defaultValue: D]): Mono<T | D> {
    const otherwise = ifEmpty('single', defaultValue, 'Source was empty');
    return mono(select<T | D>(Single, this.source, otherwise));
  }

  /**
   * Like `single`, but an empty sequence just completes.
   *
   * @example
   * Flux.empty().singleOrEmpty();
   * // → complete
   */
  singleOrEmpty(): Mono<T> {
    return mono(select(Single, this.source, {}));
  }

  /**
   * Requests everything, discards it, and passes on only the completion or the error.
   *
   * @example
   * Flux.just(1, 2).ignoreElements();
   * // → complete
   */
  ignoreElements(): Mono<T> {
    return this.liftMono<T>((downstream) => new IgnoreElements(downstream));
  }

  /**
   * Keeps what is of the class `type`, and discards the rest.
   *
   * @example
   * Flux.just<unknown>(1, 'tea', 2).ofType(Number);
   * // → 1, 2, complete
   */
  ofType<C extends ClassToken>(type: C): Flux<InstanceOf<C>> {
    checkClass(type, 'ofType');
    return this.filter((value) => isInstance(value, type)).cast(type);
  }

  /**
   * Like `filter`, with a test that takes time: the first value of its publisher decides, and no value means false.
   * Tests run one at a time, in order. A test that fails counts as false, and its error ends the sequence last.
   *
   * @example
   * Flux.range(1, 4).filterWhen((n) => Mono.just(n > 2).delayElement(Duration.ofMillis(10)));
   * // → 3, 4, complete
   */
  filterWhen(asyncPredicate: (value: T) => Publisher<boolean>, bufferSize: number = LARGE_PREFETCH): Flux<T> {
    const test = asyncTest(asyncPredicate);
    checkCount(bufferSize, 'filterWhen', 'bufferSize', 1);
    return this.liftFlux<T>((downstream) => new FilterWhen(downstream, test, bufferSize));
  }

  /**
   * Discards each value whose key has been seen before. The key is the value itself unless `keySelector` is given,
   * and keys are compared as in a Map, so objects by identity. Every key is remembered until the end.
   *
   * @example
   * Flux.just('tea', 'jam', 'tea').distinct();
   * // → tea, jam, complete
   */
  distinct<K = T>(keySelector?: (value: T) => K, keySetSupplier?: () => KeySet<K>): Flux<T>;
  /** Keeps the keys in any store: `isNew` records a key and says whether to emit, and `cleanup` runs at the end. */
  distinct<K, S>(
    keySelector: (value: T) => K,
    storeSupplier: () => S,
    isNew: (store: S, key: K) => boolean,
    cleanup: (store: S) => void,
  ): Flux<T>;
  distinct(
    keyOf: (value: T) => unknown = itself,
    storeSupplier: () => KeySet<unknown> = () => new Set(),
    isNew = addIfNew<unknown>,
    cleanup = (keys: KeySet<unknown>) => keys.clear(),
  ): Flux<T> {
    const memory = {
      keyOf: checkFunction(keyOf, 'distinct', 'the key selector'),
      isNew: checkFunction(isNew, 'distinct', 'the predicate'),
      cleanup: checkFunction(cleanup, 'distinct', 'the cleanup'),
    };
    checkFunction(storeSupplier, 'distinct', 'the store supplier');
    return flux<T>(
      seeded(this.source, storeSupplier, 'distinct', (downstream, store) => new Distinct(downstream, store, memory)),
    );
  }

  /**
   * Discards each value whose key is the same as that of the value emitted before it. By default the key is the value
   * itself, and keys are compared as in a Map.
   *
   * @example
   * Flux.just(1, 1, 2, 1).distinctUntilChanged();
   * // → 1, 2, 1, complete
   */
  distinctUntilChanged<K = T>(
    keySelector: (value: T) => K = itself as (value: T) => K,
    keyComparator: (previous: K, current: K) => boolean = sameKey,
  ): Flux<T> {
    checkFunction(keySelector, 'distinctUntilChanged', 'the key selector');
    checkFunction(keyComparator, 'distinctUntilChanged', 'the key comparator');
    return this.liftFlux<T>((downstream) => new DistinctUntilChanged(downstream, keySelector, keyComparator));
  }

  /**
   * Requests everything, and emits the last `count` values once the sequence has completed.
   *
   * @example
   * Flux.range(1, 9).takeLast(2);
   * // → 8, 9, complete
   */
  takeLast(count: number): Flux<T> {
    checkCount(count, 'takeLast', 'the count');
    return this.liftFlux<T>(
      (downstream) => (count === 1 ? new Last(downstream, {}) : new TakeLast(downstream, count)),
      Infinity,
    );
  }

  /**
   * Discards values until `other` emits or completes.
   *
   * @example
   * Flux.interval(Duration.ofSeconds(2)).skipUntilOther(Mono.delay(Duration.ofSeconds(5))).take(2);
   * // → 2, 3, complete
   */
  skipUntilOther(other: Publisher<unknown>): Flux<T> {
    const trigger = sourceOf(other, 'skipUntilOther');
    return flux<T>({ subscribe: (downstream) => new SkipUntilOther(downstream).start(this.source, trigger) });
  }

  /**
   * Cancels upstream and completes as soon as `other` emits or completes.
   *
   * @example
   * Flux.interval(Duration.ofSeconds(2)).takeUntilOther(Mono.delay(Duration.ofSeconds(5)));
   * // → 0, 1, complete
   */
  takeUntilOther(other: Publisher<unknown>): Flux<T> {
    const trigger = sourceOf(other, 'takeUntilOther');
    return flux<T>({
      subscribe: (downstream) => new TakeUntilOther(downstream).start(this.source, trigger),
      prefetch: Infinity,
    });
  }
}

function ifEmpty<D>(operator: string, given: [] | [D], complaint?: string): IfEmpty<D> {
  if (given.length === 0) return { complaint };
  return { fallback: checkElement(given[0], operator, 'Give a real default value, or none at all.') };
}
