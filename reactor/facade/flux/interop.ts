import { checkCount, checkFunction } from '../../core/checks.ts';
import type { Duration } from '../../core/duration.ts';
import { LARGE_PREFETCH } from '../../core/inbox.ts';
import type { Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import { toIterable, toReadableStream, type ValueQueue } from '../../interop/to-iterator.ts';
import { block } from '../../subscribers/blocking.ts';
import type { Flux } from '../flux.ts';
import { toPublisher, type ForeignSource } from '../to-publisher.ts';
import { facades, flux } from '../wrap.ts';
import { FluxThreading } from './threading.ts';

export abstract class FluxInterop<T> extends FluxThreading<T> {
  /**
   * Makes a Flux of an async iterable, a Node or Web stream, an RxJS-style observable, or any publisher.
   * Streams and iterables are read only as far as requested, and closed on cancel. An observable cannot be slowed
   * down, so what it emits ahead of demand is buffered without limit.
   *
   * @example
   * Flux.from(Mono.just(1));
   * // → 1, complete
   */
  static from<T>(input: Publisher<T> | ForeignSource<T>): Flux<T> {
    const publisher = toPublisher(input);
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

  /**
   * The values for a `for await` loop, requested `batchSize` at a time, and three quarters of that as they are used.
   * Each loop subscribes anew, and leaving it cancels. Looping over the Flux itself requests one value at a time.
   *
   * @example
   * let total = 0;
   * for await (const n of Flux.range(1, 4).toIterable(2)) total += n;
   * total;
   * // → 10
   */
  toIterable(batchSize: number = LARGE_PREFETCH, queueSupplier?: () => ValueQueue<T>): AsyncIterable<T> {
    checkCount(batchSize, 'toIterable', 'batchSize', 1);
    if (queueSupplier !== undefined) checkFunction(queueSupplier, 'toIterable', 'the queue supplier');
    return toIterable(this.source, batchSize, queueSupplier);
  }

  /**
   * A Web stream that subscribes on its first read, requests one value for each read, and passes a cancel on. For a
   * Node stream, use `Readable.from(flux)` or `pipeline(flux, writable)`.
   *
   * @example
   * await Flux.just('tea').toReadableStream().getReader().read().then(({ value }) => value);
   * // → tea
   */
  toReadableStream(): ReadableStream<T> {
    return toReadableStream(this.source);
  }
}
