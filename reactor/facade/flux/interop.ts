import type { Duration } from '../../core/duration.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { block } from '../../subscribers/blocking.ts';
import type { Flux } from '../flux.ts';
import { facades, flux } from '../wrap.ts';
import { FluxThreading } from './threading.ts';

export abstract class FluxInterop<T> extends FluxThreading<T> {
  /**
   * Gives any publisher the Flux methods.
   *
   * @example
   * Flux.from(Mono.just(1));
   * // → 1, complete
   */
  static from<T>(publisher: Publisher<T>): Flux<T> {
    return publisher instanceof facades.Flux ? (publisher as Flux<T>) : flux(sourceOf(publisher, 'Flux.from'));
  }

  /**
   * Subscribes, promises the first value or `undefined`, and cancels the rest.
   * Rejects on a `parallel` or `single` worker, and when `timeout` passes first.
   *
   * @example
   * await Flux.just(1, 2).blockFirst();
   * // → 1
   */
  blockFirst(timeout?: Duration): Promise<T | undefined> {
    return block(this.source, 'first', timeout);
  }

  /**
   * Subscribes, and promises the last value or `undefined`.
   * Rejects on a `parallel` or `single` worker, and when `timeout` passes first.
   *
   * @example
   * await Flux.just(1, 2).blockLast();
   * // → 2
   */
  blockLast(timeout?: Duration): Promise<T | undefined> {
    return block(this.source, 'last', timeout);
  }
}
