import { Flux, Mono } from 'fluxlings';
import { NotFoundError, UnavailableError } from 'fluxlings/util';

/** 11.1 With a class in front, every other error passes. */
export function unreadBadge(count: Mono<number>): Mono<number> {
  return count.onErrorReturn(UnavailableError, 0);
}

/** 11.2 `onErrorResume` calls its function only when there is an error to give it. */
export function radioWithBackup(live: Flux<string>, backup: (error: Error) => Flux<string>): Flux<string> {
  return live.onErrorResume(backup);
}

/** 11.3 The narrow handler comes first: below `onErrorMap` there would be no NotFoundError left to recognise. */
export function openInvoice(id: number, lookup: (id: number) => Mono<string>): Mono<string> {
  return lookup(id)
    .onErrorComplete(NotFoundError)
    .onErrorMap((cause) => new Error(`Could not load invoice ${id}`, { cause }));
}

/** 11.4 On the inner Mono, the error ends one photo's work and nothing else. */
export function galleryThumbnails(photos: Flux<string>, render: (photo: string) => Mono<string>): Flux<string> {
  return photos.concatMap((photo) => render(photo).onErrorReturn('placeholder'));
}

/** 11.5 The handler is on the charge alone, and its fallback cleans up and then fails again. */
export function payOrRelease(reserve: Mono<void>, charge: Mono<string>, release: Mono<void>): Mono<string> {
  return reserve.then(charge.onErrorResume((declined) => release.onErrorComplete().then(Mono.error(declined))));
}

/** 11.6 `concatDelayError` goes on to the next source after an error, and keeps the errors for the end. */
export function closeShop(chores: Mono<string>[]): Flux<string> {
  return Flux.concatDelayError(...chores);
}

/** 11.7 The failing `map` is out of reach, which is the one case for `onErrorContinue`. */
export function skipGarbled(readings: Flux<number>, report: (line: unknown) => void): Flux<number> {
  return readings.onErrorContinue(SyntaxError, (_error, line) => report(line));
}

/** 11.8 A source's own error needs a real handler, and each archive has one so that the other is spared. */
export function searchArchives(recent: Flux<string>, old: Flux<string>, report: (error: Error) => void): Flux<string> {
  const tolerant = (archive: Flux<string>) => archive.doOnError(report).onErrorComplete();
  return Flux.concat(tolerant(recent), tolerant(old));
}

/** 11.9 `onErrorContinue` affects only what is above it, so here it reaches `decode` and leaves `label` alone. */
export function scanBasket(
  scans: Flux<string>,
  decode: (scan: string) => number,
  label: (code: number) => Mono<string>,
): Flux<string> {
  return scans
    .map(decode)
    .onErrorContinue(() => {})
    .concatMap(label);
}
