import type { Publisher } from '../core/protocol.ts';
import { isObservable, isPublisher } from '../core/source-of.ts';
import { streamSource } from '../interop/from-streams.ts';
import { feedFrom, type ObservableLike } from '../interop/observables.ts';
import type { Flux } from './flux.ts';
import { facades, flux } from './wrap.ts';

/** The kinds of source, other than publishers, that `Flux.from` and `Mono.from` take. */
export type ForeignSource<T> = ObservableLike<T> | AsyncIterable<T> | ReadableStream<T>;

/** Makes a publisher of an observable, a stream or an async iterable. Anything else is left for `sourceOf` to judge. */
export function toPublisher<T>(input: Publisher<T> | ForeignSource<T>): Publisher<T> {
  if (isObservable(input)) return (facades.Flux as typeof Flux).create<T>((sink) => feedFrom(input, sink));
  const stream = isPublisher(input) ? undefined : streamSource<T>(input);
  return stream ? flux(stream) : (input as Publisher<T>);
}
