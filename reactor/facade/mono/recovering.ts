import { checkCount } from '../../core/checks.ts';
import type { ClassToken } from '../../core/class-token.ts';
import { IllegalStateError } from '../../core/errors.ts';
import type { Publisher } from '../../core/protocol.ts';
import {
  onErrorComplete,
  onErrorContinue,
  onErrorMap,
  onErrorResume,
  onErrorReturn,
  onErrorStop,
} from '../../operators/recovering/on-error.ts';
import { repeatWhen } from '../../operators/recovering/repeat-when.ts';
import { repeat } from '../../operators/recovering/repeat.ts';
import { retryWhen } from '../../operators/recovering/retry-when.ts';
import { retry } from '../../operators/recovering/retry.ts';
import { usingWhen, type UsingWhenSteps } from '../../operators/resources/using-when.ts';
import { using, type UsingArguments } from '../../operators/resources/using.ts';
import type { Retry } from '../../retry/retry.ts';
import { failing } from '../../sources/constant.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
import { facades, flux, mono } from '../wrap.ts';
import { MonoTiming } from './timing.ts';

type Companion = (rounds: Flux<number>) => Publisher<unknown>;

export abstract class MonoRecovering<T> extends MonoTiming<T> {
  /**
   * After an error, carries on with the publisher that `fallback` returns.
   *
   * @example
   * Mono.error(new Error('down')).onErrorResume(() => Mono.just('cached'));
   * // → cached, complete
   */
  onErrorResume<R = T>(fallback: (error: Error) => Mono<R>): Mono<T | R>;
  /** Only for errors that satisfy `predicate`. */
  onErrorResume<R = T>(predicate: (error: Error) => boolean, fallback: (error: Error) => Mono<R>): Mono<T | R>;
  /** Only for errors of one class. */
  onErrorResume<E extends Error, R = T>(type: ClassToken<E>, fallback: (error: E) => Mono<R>): Mono<T | R>;
  onErrorResume(...args: unknown[]): Mono<T> {
    return mono(onErrorResume(this.source, args));
  }

  /**
   * After an error, emits `fallback` once it is requested, and completes.
   *
   * @example
   * Mono.error(new Error('down')).onErrorReturn(0);
   * // → 0, complete
   */
  onErrorReturn<R = T>(fallback: R): Mono<T | R>;
  /** Only for errors that satisfy `predicate`. */
  onErrorReturn<R = T>(predicate: (error: Error) => boolean, fallback: R): Mono<T | R>;
  /** Only for errors of one class. */
  onErrorReturn<R = T>(type: ClassToken<Error>, fallback: R): Mono<T | R>;
  onErrorReturn(...args: unknown[]): Mono<T> {
    return mono(onErrorReturn(this.source, args));
  }

  /**
   * Turns an error into completion: any error, or only those of a class or that satisfy a predicate.
   *
   * @example
   * Mono.error(new Error('down')).onErrorComplete();
   * // → complete
   */
  onErrorComplete(filter?: ClassToken<Error> | ((error: Error) => boolean)): Mono<T> {
    return mono(onErrorComplete(this.source, filter));
  }

  /**
   * Replaces an error with the one that `mapper` returns.
   *
   * @example
   * Mono.error(new Error('down')).onErrorMap((cause) => new Error('no prices', { cause }));
   * // → error(Error: no prices)
   */
  onErrorMap(mapper: (error: Error) => Error): Mono<T>;
  /** Only for errors that satisfy `predicate`. */
  onErrorMap(predicate: (error: Error) => boolean, mapper: (error: Error) => Error): Mono<T>;
  /** Only for errors of one class. */
  onErrorMap<E extends Error>(type: ClassToken<E>, mapper: (error: E) => Error): Mono<T>;
  onErrorMap(...args: unknown[]): Mono<T> {
    return mono(onErrorMap(this.source, args));
  }

  /**
   * Asks the operators above to skip a value whose callback throws, and to tell `handler`. Only some cooperate, such
   * as `map`, `filter` and `flatMap`. It also reaches into inner publishers, ahead of their own error handling, so
   * `onErrorResume` on the step that fails is usually the better tool.
   *
   * @example
   * Mono.just(1).map(() => {
   *   throw new Error('bad');
   * }).onErrorContinue((error, value) => console.log('skipped', value));
   * // → complete
   */
  onErrorContinue(handler: (error: Error, value: unknown) => void): Mono<T>;
  /** Only for errors that satisfy `predicate`. */
  onErrorContinue(predicate: (error: Error) => boolean, handler: (error: Error, value: unknown) => void): Mono<T>;
  /** Only for errors of one class. */
  onErrorContinue<E extends Error>(type: ClassToken<E>, handler: (error: E, value: unknown) => void): Mono<T>;
  onErrorContinue(...args: unknown[]): Mono<T> {
    return mono(onErrorContinue(this.source, args));
  }

  /**
   * Shields the operators above from an `onErrorContinue` below. It handles nothing: the error still arrives.
   *
   * @example
   * Mono.just(1).map(() => {
   *   throw new Error('bad');
   * }).onErrorStop().onErrorContinue(() => {});
   * // → error(Error: bad)
   */
  onErrorStop(): Mono<T> {
    return mono(onErrorStop(this.source));
  }

  /**
   * After an error, subscribes again at once, up to `times` times. Everything above starts afresh, but a promise that
   * was already started only fails again.
   *
   * @example
   * let calls = 0;
   * const flaky = Mono.defer(() => (++calls < 3 ? Mono.error(new Error('down')) : Mono.just(calls)));
   * flaky.retry(2);
   * // → 3, complete
   */
  retry(times: number = Infinity): Mono<T> {
    return mono(retry(this.source, times));
  }

  /**
   * After an error, subscribes again when and if `strategy` says so. A spec that runs out of attempts fails with a
   * `RetryExhaustedError`, whose `cause` is the last error.
   *
   * @example
   * let calls = 0;
   * const flaky = Mono.defer(() => (++calls < 3 ? Mono.error(new Error('down')) : Mono.just(calls)));
   * flaky.retryWhen(Retry.backoff(5, Duration.ofMillis(100)));
   * // → 3, complete
   */
  retryWhen(strategy: Retry): Mono<T> {
    return mono(retryWhen(this.source, strategy, flux));
  }

  /**
   * After completion, subscribes again: `times` more times, or for ever. A `condition` is asked before each repeat.
   *
   * @example
   * Mono.just(1).repeat(2);
   * // → 1, 1, 1, complete
   */
  repeat(times?: number, condition?: () => boolean): Flux<T>;
  /** For as long as `condition` holds. */
  repeat(condition: () => boolean): Flux<T>;
  repeat(times?: number | (() => boolean), condition?: () => boolean): Flux<T> {
    return flux(repeat(this.source, times, condition));
  }

  /**
   * At each completion, sends the number of values in that round to `companion`, and subscribes again when the
   * companion emits. When the companion ends, so does the sequence, even in the middle of a round.
   *
   * @example
   * Mono.just('poll').repeatWhen((rounds) => rounds.take(2).delayElements(Duration.ofSeconds(1)));
   * // → poll, poll, poll, complete
   */
  repeatWhen(companion: (rounds: Flux<number>) => Publisher<unknown>): Flux<T> {
    return flux(repeatWhen(this.source, companion, flux));
  }

  /**
   * While the Mono completes empty, sends 0, 1, 2, … to `companion`, and subscribes again when the companion emits.
   *
   * @example
   * let polls = 0;
   * Mono.fromSupplier(() => (++polls < 3 ? undefined : 'ready')).repeatWhenEmpty((rounds) => rounds);
   * // → ready, complete
   */
  repeatWhenEmpty(companion: (rounds: Flux<number>) => Publisher<unknown>): Mono<T>;
  /** Fails with an `IllegalStateError` once it has completed empty `maxRepeats` times. */
  repeatWhenEmpty(maxRepeats: number, companion: (rounds: Flux<number>) => Publisher<unknown>): Mono<T>;
  repeatWhenEmpty(...args: [Companion] | [number, Companion]): Mono<T> {
    const [maxRepeats, companion] = args.length === 2 ? args : [Infinity, args[0]];
    checkCount(maxRepeats, 'repeatWhenEmpty', 'maxRepeats');
    const repeated = repeatWhen(
      this.source,
      companion,
      (rounds) => numbered(flux(rounds), maxRepeats),
      'repeatWhenEmpty',
    );
    return flux(repeated).next();
  }

  /**
   * Opens a resource for each subscription, follows the publisher made from it, and cleans up once however that ends.
   * If `eager`, the clean-up comes before the outcome is passed on, and its failure becomes the sequence's.
   *
   * @example
   * Mono.using(() => ['tea'], (basket) => Mono.just(basket.length), (basket) => basket.pop());
   * // → 1, complete
   */
  static using<T, D>(
    open: () => D,
    use: (resource: D) => Mono<T>,
    cleanup: (resource: D) => void,
    eager?: boolean,
  ): Mono<T>;
  /** For a resource that has its own `close` or `Symbol.dispose` method. */
  static using<T, D extends object>(open: () => D, use: (resource: D) => Mono<T>, eager?: boolean): Mono<T>;
  static using<T, D>(...args: UsingArguments<T, D>): Mono<T> {
    return mono(using('Mono', ...args));
  }

  /**
   * Like `using`, where opening and cleaning up are publishers too, as with a transaction. The outcome, value
   * included, waits for the clean-up. Give one clean-up for every ending, or one each for completion, error and
   * cancel.
   *
   * @example
   * Mono.usingWhen(Mono.just('tx'), (tx) => Mono.just(`saved in ${tx}`), () => Mono.empty());
   * // → saved in tx, complete
   */
  static usingWhen<T, D>(
    resource: Publisher<D>,
    use: (resource: D) => Mono<T>,
    cleanup: (resource: D) => Publisher<unknown>,
  ): Mono<T>;
  /** With a clean-up for each kind of ending. */
  static usingWhen<T, D>(
    resource: Publisher<D>,
    use: (resource: D) => Mono<T>,
    onComplete: (resource: D) => Publisher<unknown>,
    onError: (resource: D, error: Error) => Publisher<unknown>,
    onCancel: (resource: D) => Publisher<unknown>,
  ): Mono<T>;
  static usingWhen<T, D>(resource: Publisher<D>, ...steps: UsingWhenSteps<T, D>): Mono<T> {
    return mono(usingWhen('Mono', resource, resource instanceof facades.Mono, steps));
  }
}

function numbered(rounds: Flux<number>, maxRepeats: number): Flux<number> {
  const indexes = rounds.index((index) => index);
  if (maxRepeats === Infinity) return indexes;
  const tooMany = failing(new IllegalStateError('Exceeded maximum number of repeats'));
  return indexes.take(maxRepeats, false).concatWith(flux(tooMany));
}
