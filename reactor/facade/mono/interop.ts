import type { Duration } from '../../core/duration.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { toFuture } from '../../interop/to-future.ts';
import { block } from '../../subscribers/blocking.ts';
import type { Flux } from '../flux.ts';
import type { Mono } from '../mono.ts';
import { toPublisher, type ForeignSource } from '../to-publisher.ts';
import { flux, mono } from '../wrap.ts';
import { firstOf } from './first-of.ts';
import { MonoThreading } from './threading.ts';

export abstract class MonoInterop<T> extends MonoThreading<T> {
  /**
   * Gives a publisher the Mono methods, trusting it to emit at most one value.
   *
   * @example
   * Mono.fromDirect(Flux.just(1));
   * // → 1, complete
   */
  static fromDirect<T>(publisher: Publisher<T>): Mono<T> {
    return mono(sourceOf(publisher, 'Mono.fromDirect'));
  }

  /**
   * The same sequence, as a Flux.
   *
   * @example
   * Mono.just(1).flux();
   * // → 1, complete
   */
  flux(): Flux<T> {
    return flux(this.source);
  }

  /**
   * Subscribes, and promises the value, or `undefined` if there is none.
   * Rejects on a `parallel` or `single` worker, and when `timeout` passes first.
   *
   * @example
   * await Mono.just(1).block();
   * // → 1
   */
  block(timeout?: Duration): Promise<T | undefined> {
    return block(this.source, 'last', timeout);
  }

  /**
   * Emits the first value of anything that `Flux.from` takes, and cancels the rest.
   *
   * @example
   * Mono.from(Flux.just(1, 2));
   * // → 1, complete
   */
  static from<T>(input: Publisher<T> | ForeignSource<T>): Mono<T> {
    return firstOf(toPublisher(input), 'Mono.from');
  }

  /**
   * Subscribes, and promises the value, or `undefined` if there is none. Unlike `block`, it works on any worker.
   * Aborting `signal` cancels the subscription and rejects with a `CancellationError`.
   *
   * @example
   * await Mono.just(1).toFuture();
   * // → 1
   */
  toFuture(signal?: AbortSignal): Promise<T | undefined> {
    if (signal !== undefined && typeof signal?.addEventListener !== 'function') {
      throw new IllegalArgumentError(
        'toFuture takes an AbortSignal or nothing. For a time limit, put timeout before it.',
      );
    }
    return toFuture(this.source, signal);
  }
}
