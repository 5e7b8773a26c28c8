import { checkCount, checkElement, checkFunction } from '../../core/checks.ts';
import { ElementAt } from '../../operators/filtering/element-at.ts';
import { Filter } from '../../operators/filtering/filter.ts';
import { IgnoreElements } from '../../operators/filtering/ignore-elements.ts';
import { Last, Single, type IfEmpty } from '../../operators/filtering/last.ts';
import { Next } from '../../operators/filtering/next.ts';
import { SkipWhile } from '../../operators/filtering/skip-while.ts';
import { Skip, SkipLast } from '../../operators/filtering/skip.ts';
import { TakeUnlimited } from '../../operators/filtering/take-unlimited.ts';
import { TakeUntil, TakeWhile } from '../../operators/filtering/take-while.ts';
import { Take } from '../../operators/filtering/take.ts';
import { EMPTY } from '../../sources/constant.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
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
  take(count: number, limitRequest: boolean = true): Flux<T> {
    checkCount(count, 'take', 'the count');
    if (!limitRequest) return this.liftFlux<T>((downstream) => new TakeUnlimited(downstream, count), Infinity);
    return count === 0 ? flux<T>(EMPTY) : this.liftFlux<T>((downstream) => new Take(downstream, count), 0);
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
  skip(count: number): Flux<T> {
    if (checkCount(count, 'skip', 'the count') === 0) return this.self;
    return this.liftFlux<T>((downstream) => new Skip(downstream, count));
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
    return this.liftMono<T | D>((downstream) => new Last<T | D>(downstream, otherwise));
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
    return this.liftMono<T | D>((downstream) => new Single<T | D>(downstream, otherwise));
  }

  /**
   * Like `single`, but an empty sequence just completes.
   *
   * @example
   * Flux.empty().singleOrEmpty();
   * // → complete
   */
  singleOrEmpty(): Mono<T> {
    return this.source.call ? mono(this.source) : this.liftMono<T>((downstream) => new Single(downstream, {}));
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
}

function ifEmpty<D>(operator: string, given: [] | [D], complaint?: string): IfEmpty<D> {
  if (given.length === 0) return { complaint };
  return { fallback: checkElement(given[0], operator, 'Give a real default value, or none at all.') };
}
