import { checkFunction } from '../../core/checks.ts';
import { checkClass, isInstance, type ClassToken, type InstanceOf } from '../../core/class-token.ts';
import type { Duration } from '../../core/duration.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { Lifted } from '../../core/source.ts';
import { HasElement } from '../../operators/aggregating/search.ts';
import { FilterOneWhen } from '../../operators/filtering/filter-when.ts';
import { Filter } from '../../operators/filtering/filter.ts';
import { IgnoreElements } from '../../operators/filtering/ignore-elements.ts';
import { select, Single } from '../../operators/filtering/last.ts';
import { TakeUntilOther } from '../../operators/filtering/until-other.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import type { Mono } from '../mono.ts';
import { timerOf } from '../time-arguments.ts';
import { mono } from '../wrap.ts';
import { asyncTest } from './first-of.ts';
import { MonoTransforming } from './transforming.ts';

export abstract class MonoFiltering<T> extends MonoTransforming<T> {
  /**
   * Keeps what satisfies `predicate`, and discards the rest. Honours `onErrorContinue`.
   *
   * @example
   * Mono.just(3).filter((n) => n % 2 === 0);
   * // → complete
   */
  filter<S extends T>(predicate: (value: T) => value is S): Mono<S>;
  filter(predicate: (value: T) => boolean): Mono<T>;
  filter(predicate: (value: T) => boolean): Mono<T> {
    checkFunction(predicate, 'filter', 'the predicate');
    return this.liftMono<T>((downstream) => new Filter(downstream, predicate));
  }

  /**
   * Requests everything from a publisher, discards it, and passes on only the completion or the error.
   *
   * @example
   * Mono.ignoreElements(Flux.just(1, 2));
   * // → complete
   */
  static ignoreElements<T>(publisher: Publisher<T>): Mono<T> {
    const source = sourceOf(publisher, 'Mono.ignoreElements');
    return mono(new Lifted<T, T>(source, (downstream) => new IgnoreElements(downstream)));
  }

  /**
   * Discards the value, and passes on only the completion or the error.
   *
   * @example
   * Mono.just(1).ignoreElement();
   * // → complete
   */
  ignoreElement(): Mono<T> {
    return MonoFiltering.ignoreElements<T>(this);
  }

  /**
   * Insists on a value: an empty Mono becomes a `NoSuchElementError`.
   *
   * @example
   * Mono.empty().single();
   * // → error(NoSuchElementError: Source was empty)
   */
  single(): Mono<T> {
    return mono(select(Single, this.source, { complaint: 'Source was empty' }));
  }

  /**
   * Keeps what is of the class `type`, and discards the rest.
   *
   * @example
   * Mono.just<unknown>('tea').ofType(Number);
   * // → complete
   */
  ofType<C extends ClassToken>(type: C): Mono<InstanceOf<C>> {
    checkClass(type, 'ofType');
    return this.filter((value) => isInstance(value, type)).cast(type);
  }

  /**
   * Like `filter`, with a test that takes time: the first value of its publisher decides, and no value means false.
   *
   * @example
   * Mono.just(3).filterWhen((n) => Mono.just(n > 2).delayElement(Duration.ofMillis(10)));
   * // → 3, complete
   */
  filterWhen(asyncPredicate: (value: T) => Publisher<boolean>): Mono<T> {
    const test = asyncTest(asyncPredicate);
    return this.liftMono<T>((downstream) => new FilterOneWhen(downstream, test));
  }

  /**
   * Completes empty, and cancels upstream, if `duration` passes before the value comes. `timeout` would fail instead.
   *
   * @example
   * Mono.never().take(Duration.ofSeconds(1));
   * // → complete
   */
  take(duration: Duration, scheduler?: Scheduler): Mono<T> {
    return this.takeUntilOther(mono(timerOf(duration, scheduler, 'take')));
  }

  /**
   * Whether there is a value.
   *
   * @example
   * Mono.empty().hasElement();
   * // → false, complete
   */
  hasElement(): Mono<boolean> {
    return this.liftMono<boolean>((downstream) => new HasElement(downstream));
  }

  /**
   * Cancels upstream and completes as soon as `other` emits or completes.
   *
   * @example
   * Mono.never().takeUntilOther(Mono.delay(Duration.ofSeconds(5)));
   * // → complete
   */
  takeUntilOther(other: Publisher<unknown>): Mono<T> {
    const trigger = sourceOf(other, 'takeUntilOther');
    return mono<T>({ subscribe: (downstream) => new TakeUntilOther(downstream).start(this.source, trigger) });
  }
}
