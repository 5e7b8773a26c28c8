import { checkElement } from '../../core/checks.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Concat } from '../../operators/sequencing/concat.ts';
import { DefaultIfEmpty } from '../../operators/sequencing/default-if-empty.ts';
import { Ignored } from '../../operators/sequencing/ignored.ts';
import { switchIfEmpty } from '../../operators/sequencing/switch-if-empty.ts';
import { Then } from '../../operators/sequencing/then.ts';
import { Just } from '../../sources/constant.ts';
import type { Flux } from '../flux.ts';
import { monoSourceOf, thenSource } from '../inners.ts';
import type { Mono } from '../mono.ts';
import { flux, mono } from '../wrap.ts';
import { MonoCombining } from './combining.ts';

export abstract class MonoSequencing<T> extends MonoCombining<T> {
  /**
   * Follows `other` once this Mono has completed.
   *
   * @example
   * Mono.just(1).concatWith(Flux.just(2, 3));
   * // → 1, 2, 3, complete
   */
  concatWith<R = T>(other: Publisher<R>): Flux<T | R> {
    return flux(new Concat<T | R>([this.source, sourceOf(other, 'concatWith')]));
  }

  /**
   * Emits `value` if this Mono completes empty.
   *
   * @example
   * Mono.empty().defaultIfEmpty('guest');
   * // → guest, complete
   */
  defaultIfEmpty<R = T>(value: R): Mono<T | R> {
    checkElement(value, 'defaultIfEmpty');
    if (this.source.constant) return mono<T | R>(this.source.constant === 'empty' ? new Just(value) : this.source);
    return this.liftMono<T | R>((downstream) => new DefaultIfEmpty<T | R>(downstream, value));
  }

  /**
   * Takes the outcome of `fallback` if this Mono completes empty. The argument is built either way: wrap costly work
   * in `defer`.
   *
   * @example
   * Mono.empty().switchIfEmpty(Mono.just('guest'));
   * // → guest, complete
   */
  switchIfEmpty<R = T>(fallback: Mono<R>): Mono<T | R> {
    const source = monoSourceOf(fallback, 'switchIfEmpty', 'Call flux() on the Mono first, or next() on the Flux.');
    return mono(switchIfEmpty<T | R>(this.source, source));
  }

  /**
   * Discards the values and keeps only the ending. This is not a promise's `then`: awaiting a Mono, or returning one
   * from an async function, rejects with advice.
   *
   * @example
   * Mono.just(1).then();
   * // → complete
   */
  then(): Mono<void>;
  /** Once this has completed, subscribes to `other` and takes its outcome. After an error, `other` never starts. */
  then<R>(other: Mono<R>): Mono<R>;
  then<R>(...args: unknown[]): Mono<R> {
    return mono(thenSource<R>(this.source, args, 'Mono', 'Write await mono.block().'));
  }

  /**
   * Discards the values, and once this has completed, waits for `other` to complete too.
   *
   * @example
   * Mono.just(1).thenEmpty(Mono.empty());
   * // → complete
   */
  thenEmpty(other: Publisher<void>): Mono<void> {
    return mono(new Then(this.source, sourceOf(other, 'thenEmpty')));
  }

  /**
   * Discards the values, and once this has completed, follows `other`. After an error, `other` never starts.
   *
   * @example
   * Mono.just(1).thenMany(Flux.just('a', 'b'));
   * // → a, b, complete
   */
  thenMany<R>(other: Publisher<R>): Flux<R> {
    return flux(new Concat<R>([new Ignored(this.source), sourceOf(other, 'thenMany')]));
  }

  /**
   * Discards the value, and emits `value` once this Mono has completed, even if it was empty.
   *
   * @example
   * Mono.empty().thenReturn('saved');
   * // → saved, complete
   */
  thenReturn<R>(value: R): Mono<R> {
    return mono(new Then(this.source, new Just(checkElement(value, 'thenReturn', 'For no value, use then().'))));
  }
}
