import type { ClassToken } from '../../core/class-token.ts';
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
import type { Flux } from '../flux.ts';
import { facades, flux } from '../wrap.ts';
import { FluxBackpressure } from './backpressure.ts';

export abstract class FluxRecovering<T> extends FluxBackpressure<T> {
  /**
   * After an error, carries on with the publisher that `fallback` returns. The failed source is over: its remaining
   * values never come.
   *
   * @example
   * Flux.error(new Error('down')).onErrorResume(() => Flux.just('cached'));
   * // → cached, complete
   */
  onErrorResume<R = T>(fallback: (error: Error) => Publisher<R>): Flux<T | R>;
  /** Only for errors that satisfy `predicate`. */
  onErrorResume<R = T>(predicate: (error: Error) => boolean, fallback: (error: Error) => Publisher<R>): Flux<T | R>;
  /** Only for errors of one class. */
  onErrorResume<E extends Error, R = T>(type: ClassToken<E>, fallback: (error: E) => Publisher<R>): Flux<T | R>;
  onErrorResume(...args: unknown[]): Flux<T> {
    return flux(onErrorResume(this.source, args));
  }

  /**
   * After an error, emits `fallback` once it is requested, and completes.
   *
   * @example
   * Flux.error(new Error('down')).onErrorReturn(0);
   * // → 0, complete
   */
  onErrorReturn<R = T>(fallback: R): Flux<T | R>;
  /** Only for errors that satisfy `predicate`. */
  onErrorReturn<R = T>(predicate: (error: Error) => boolean, fallback: R): Flux<T | R>;
  /** Only for errors of one class. */
  onErrorReturn<R = T>(type: ClassToken<Error>, fallback: R): Flux<T | R>;
  onErrorReturn(...args: unknown[]): Flux<T> {
    return flux(onErrorReturn(this.source, args));
  }

  /**
   * Turns an error into completion: any error, or only those of a class or that satisfy a predicate.
   *
   * @example
   * Flux.error(new Error('down')).onErrorComplete();
   * // → complete
   */
  onErrorComplete(filter?: ClassToken<Error> | ((error: Error) => boolean)): Flux<T> {
    return flux(onErrorComplete(this.source, filter));
  }

  /**
   * Replaces an error with the one that `mapper` returns.
   *
   * @example
   * Flux.error(new Error('down')).onErrorMap((cause) => new Error('no prices', { cause }));
   * // → error(Error: no prices)
   */
  onErrorMap(mapper: (error: Error) => Error): Flux<T>;
  /** Only for errors that satisfy `predicate`. */
  onErrorMap(predicate: (error: Error) => boolean, mapper: (error: Error) => Error): Flux<T>;
  /** Only for errors of one class. */
  onErrorMap<E extends Error>(type: ClassToken<E>, mapper: (error: E) => Error): Flux<T>;
  onErrorMap(...args: unknown[]): Flux<T> {
    return flux(onErrorMap(this.source, args));
  }

  /**
   * Asks the operators above to skip a value whose callback throws, and to tell `handler`. Only some cooperate, such
   * as `map`, `filter` and `flatMap`. It also reaches into inner publishers, ahead of their own error handling, so
   * `onErrorResume` on the step that fails is usually the better tool.
   *
   * @example
   * Flux.just(1, 2).map((n) => {
   *   if (n === 1) throw new Error('bad');
   *   return n;
   * }).onErrorContinue((error, value) => console.log('skipped', value));
   * // → 2, complete
   */
  onErrorContinue(handler: (error: Error, value: unknown) => void): Flux<T>;
  /** Only for errors that satisfy `predicate`. */
  onErrorContinue(predicate: (error: Error) => boolean, handler: (error: Error, value: unknown) => void): Flux<T>;
  /** Only for errors of one class. */
  onErrorContinue<E extends Error>(type: ClassToken<E>, handler: (error: E, value: unknown) => void): Flux<T>;
  onErrorContinue(...args: unknown[]): Flux<T> {
    return flux(onErrorContinue(this.source, args));
  }

  /**
   * Shields the operators above from an `onErrorContinue` below. It handles nothing: the error still arrives.
   *
   * @example
   * Flux.just(1, 2).map((n) => {
   *   if (n === 1) throw new Error('bad');
   *   return n;
   * }).onErrorStop().onErrorContinue(() => {});
   * // → error(Error: bad)
   */
  onErrorStop(): Flux<T> {
    return flux(onErrorStop(this.source));
  }

  /**
   * After an error, subscribes again at once, up to `times` times. Everything above starts afresh, so values that
   * were already emitted come again.
   *
   * @example
   * let calls = 0;
   * const flaky = Flux.defer(() => (++calls < 3 ? Mono.error(new Error('down')) : Mono.just(calls)));
   * flaky.retry(2);
   * // → 3, complete
   */
  retry(times: number = Infinity): Flux<T> {
    return flux(retry(this.source, times));
  }

  /**
   * After an error, subscribes again when and if `strategy` says so. A spec that runs out of attempts fails with a
   * `RetryExhaustedError`, whose `cause` is the last error.
   *
   * @example
   * let calls = 0;
   * const flaky = Flux.defer(() => (++calls < 3 ? Mono.error(new Error('down')) : Mono.just(calls)));
   * flaky.retryWhen(Retry.backoff(5, Duration.ofMillis(100)));
   * // → 3, complete
   */
  retryWhen(strategy: Retry): Flux<T> {
    return flux(retryWhen(this.source, strategy, flux));
  }

  /**
   * After completion, subscribes again: `times` more times, or for ever. A `condition` is asked before each repeat.
   *
   * @example
   * Flux.just(1, 2).repeat(1);
   * // → 1, 2, 1, 2, complete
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
   * Flux.just('poll').repeatWhen((rounds) => rounds.take(2).delayElements(Duration.ofSeconds(1)));
   * // → poll, poll, poll, complete
   */
  repeatWhen(companion: (rounds: Flux<number>) => Publisher<unknown>): Flux<T> {
    return flux(repeatWhen(this.source, companion, flux));
  }

  /**
   * Opens a resource for each subscription, follows the publisher made from it, and cleans up once however that ends.
   * If `eager`, the clean-up comes before the ending is passed on, and its failure becomes the sequence's.
   *
   * @example
   * Flux.using(() => ['tea'], (basket) => Flux.just(basket.length), (basket) => basket.pop());
   * // → 1, complete
   */
  static using<T, D>(
    open: () => D,
    use: (resource: D) => Publisher<T>,
    cleanup: (resource: D) => void,
    eager?: boolean,
  ): Flux<T>;
  /** For a resource that has its own `close` or `Symbol.dispose` method. */
  static using<T, D extends object>(open: () => D, use: (resource: D) => Publisher<T>, eager?: boolean): Flux<T>;
  static using<T, D>(...args: UsingArguments<T, D>): Flux<T> {
    return flux(using('Flux', ...args));
  }

  /**
   * Like `using`, where opening and cleaning up are publishers too, as with a transaction. The ending waits for the
   * clean-up. Give one clean-up for every ending, or one each for completion, error and cancel.
   *
   * @example
   * Flux.usingWhen(Mono.just('tx'), (tx) => Flux.just(`saved in ${tx}`), () => Mono.empty());
   * // → saved in tx, complete
   */
  static usingWhen<T, D>(
    resource: Publisher<D>,
    use: (resource: D) => Publisher<T>,
    cleanup: (resource: D) => Publisher<unknown>,
  ): Flux<T>;
  /** With a clean-up for each kind of ending. */
  static usingWhen<T, D>(
    resource: Publisher<D>,
    use: (resource: D) => Publisher<T>,
    onComplete: (resource: D) => Publisher<unknown>,
    onError: (resource: D, error: Error) => Publisher<unknown>,
    onCancel: (resource: D) => Publisher<unknown>,
  ): Flux<T>;
  static usingWhen<T, D>(resource: Publisher<D>, ...steps: UsingWhenSteps<T, D>): Flux<T> {
    return flux(usingWhen('Flux', resource, resource instanceof facades.Mono, steps));
  }
}
