import { Duration, Flux, Mono, Schedulers } from '../../reactor/index.ts';

/** Answers `millis` after subscription: with the value, with the failure if it is an `Error`, or else empty. */
export function after<T = never>(millis: number, outcome?: T | Error): Mono<T> {
  return Mono.fromDirect(timeline<T>(outcome === undefined ? [] : [[millis, outcome]], millis));
}

/**
 * Makes each value available that many milliseconds after subscription; an `Error` fails the sequence there.
 * It completes with the last one, or at `completeAt`, which may be `Infinity`. Values wait for demand.
 */
export function timeline<T>(events: readonly (readonly [number, T | Error])[], completeAt: number = 0): Flux<T> {
  return Flux.create<T>((sink) => {
    const worker = Schedulers.parallel().createWorker();
    sink.onDispose(worker);
    const at = (millis: number, action: () => void): void => {
      if (!worker.isDisposed() && millis < Infinity) worker.schedule(action, Duration.ofMillis(millis));
    };
    const end = Math.max(completeAt, ...events.map(([millis]) => millis));
    const endsWithLastEvent = events.at(-1)?.[0] === end;

    for (const [index, [millis, event]] of events.entries()) {
      at(millis, () => {
        if (event instanceof Error) return sink.error(event);
        sink.next(event);
        if (endsWithLastEvent && index === events.length - 1) sink.complete();
      });
    }
    if (!endsWithLastEvent) at(end, () => sink.complete());
  });
}
