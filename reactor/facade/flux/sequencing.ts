import { checkElement } from '../../core/checks.ts';
import type { Publisher } from '../../core/protocol.ts';
import { isPublisher, sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { concatIterable } from '../../operators/sequencing/concat-iterable.ts';
import { Concat } from '../../operators/sequencing/concat.ts';
import { DefaultIfEmpty } from '../../operators/sequencing/default-if-empty.ts';
import { Ignored } from '../../operators/sequencing/ignored.ts';
import { switchIfEmpty } from '../../operators/sequencing/switch-if-empty.ts';
import { Then } from '../../operators/sequencing/then.ts';
import { fromArray } from '../../sources/array.ts';
import { EMPTY, Just } from '../../sources/constant.ts';
import { fromIterable } from '../../sources/iterable.ts';
import type { Flux } from '../flux.ts';
import { isCollection, sourcesOf, thenSource, type Publishers } from '../inners.ts';
import type { Mono } from '../mono.ts';
import { flux, mono } from '../wrap.ts';
import { FluxCombining } from './combining.ts';

export abstract class FluxSequencing<T> extends FluxCombining<T> {
  /**
   * Follows the sources one after another: each is subscribed to when the one before has completed. An error ends it.
   * Arguments are always sources: for a Flux of publishers, write `concatMap((inner) => inner)`.
   *
   * @example
   * Flux.concat(Flux.just(1, 2), Mono.just(3));
   * // → 1, 2, 3, complete
   */
  static concat<A extends unknown[]>(...sources: Publishers<A>): Flux<A[number]>;
  /** Takes the sources from an iterable, each when its turn comes. */
  static concat<T>(sources: Iterable<Publisher<T>>): Flux<T>;
  static concat<T>(...args: unknown[]): Flux<T> {
    const [first] = args;
    if (args.length !== 1 || !isCollection(first)) return concatenated(sourcesOf<T>(args, 'concat'), false);
    return flux(concatIterable<T>(first));
  }

  /**
   * Like `concat`, but goes on after a source fails, and signals the error at the end. Several arrive as one
   * `CompositeError`.
   *
   * @example
   * Flux.concatDelayError(Mono.error(new Error('closed')), Flux.just(1, 2));
   * // → 1, 2, error(Error: closed)
   */
  static concatDelayError<A extends unknown[]>(...sources: Publishers<A>): Flux<A[number]> {
    return concatenated(sourcesOf(sources, 'concatDelayError'), true);
  }

  /**
   * Follows `other` once this Flux has completed.
   *
   * @example
   * Flux.just(1, 2).concatWith(Mono.just(3));
   * // → 1, 2, 3, complete
   */
  concatWith<R = T>(other: Publisher<R>): Flux<T | R> {
    return appended<T | R>(this.source, sourceOf(other, 'concatWith'));
  }

  /**
   * Emits `values` once this Flux has completed.
   *
   * @example
   * Flux.just(1, 2).concatWithValues(3, 4);
   * // → 1, 2, 3, 4, complete
   */
  concatWithValues<R = T>(...values: R[]): Flux<T | R> {
    return appended<T | R>(this.source, valuesSource(values, 'concatWithValues'));
  }

  /**
   * Follows `first`, and subscribes to this Flux when that has completed.
   *
   * @example
   * Flux.just(2, 3).startWith(Mono.just(1));
   * // → 1, 2, 3, complete
   */
  startWith<R = T>(first: Publisher<R>): Flux<T | R>;
  /** Begins with the elements of an iterable. To begin with an array as one value, write `startWith([array])`. */
  startWith<R = T>(values: Iterable<R> & object): Flux<T | R>;
  /** Begins with the given values. A string is one value. */
  startWith<R = T>(...values: R[]): Flux<T | R>;
  startWith(...args: unknown[]): Flux<unknown> {
    const only = args.length === 1 ? args[0] : undefined;
    let first: Source<unknown>;
    if (isPublisher(only)) first = sourceOf(only, 'startWith');
    else first = isCollection(only) ? fromIterable(only, 'startWith') : valuesSource(args, 'startWith');
    return flux(new Concat([first, this.source]));
  }

  /**
   * Emits `value` if this Flux completes with no value. Otherwise `value` is discarded.
   *
   * @example
   * Flux.empty().defaultIfEmpty('none');
   * // → none, complete
   */
  defaultIfEmpty<R = T>(value: R): Flux<T | R> {
    checkElement(value, 'defaultIfEmpty');
    return this.liftFlux<T | R>((downstream) => new DefaultIfEmpty<T | R>(downstream, value));
  }

  /**
   * Follows `fallback` if this Flux completes with no value. The argument is built either way: wrap costly work in
   * `defer`.
   *
   * @example
   * Flux.empty().switchIfEmpty(Flux.just(1, 2));
   * // → 1, 2, complete
   */
  switchIfEmpty<R = T>(fallback: Publisher<R>): Flux<T | R> {
    return flux(switchIfEmpty<T | R>(this.source, sourceOf(fallback, 'switchIfEmpty')));
  }

  /**
   * Discards the values and keeps only the ending. This is not a promise's `then`: awaiting a Flux, or returning one
   * from an async function, rejects with advice.
   *
   * @example
   * Flux.just(1, 2).then();
   * // → complete
   */
  then(): Mono<void>;
  /** Once this has completed, subscribes to `other` and takes its outcome. After an error, `other` never starts. */
  then<R>(other: Mono<R>): Mono<R>;
  then<R>(...args: unknown[]): Mono<R> {
    return mono(
      thenSource<R>(
        this.source,
        args,
        'Flux',
        'Write await flux.blockLast(), or await flux.collectList().block() for every value.',
      ),
    );
  }

  /**
   * Discards the values, and once this has completed, waits for `other` to complete too.
   *
   * @example
   * Flux.just(1, 2).thenEmpty(Mono.empty());
   * // → complete
   */
  thenEmpty(other: Publisher<void>): Mono<void> {
    return mono(new Then(this.source, sourceOf(other, 'thenEmpty')));
  }

  /**
   * Discards the values, and once this has completed, follows `other`. After an error, `other` never starts.
   *
   * @example
   * Flux.just(1, 2).thenMany(Flux.just('a', 'b'));
   * // → a, b, complete
   */
  thenMany<R>(other: Publisher<R>): Flux<R> {
    return flux(new Concat<R>([new Ignored(this.source), sourceOf(other, 'thenMany')]));
  }
}

function valuesSource<T>(values: T[], operator: string): Source<T> {
  return values.length === 1 ? new Just(checkElement(values[0], operator)) : fromArray(values, operator);
}

function concatenated<T>(sources: Source<T>[], delayError: boolean): Flux<T> {
  return flux(sources.length < 2 ? (sources[0] ?? EMPTY) : new Concat(sources, delayError));
}

/** As in Reactor, what is appended to a `concatDelayError` becomes one more of its sources. */
function appended<T>(source: Source<T>, other: Source<T>): Flux<T> {
  return flux(new Concat([source, other], source instanceof Concat && source.delayError));
}
