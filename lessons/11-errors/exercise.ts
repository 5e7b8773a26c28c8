import { Flux, Mono } from 'fluxlings';
import { NotFoundError, todo, UnavailableError } from 'fluxlings/util';

/** 11.1 Emit the count, or 0 if it fails with an UnavailableError. */
export function unreadBadge(count: Mono<number>): Mono<number> {
  return todo();
}

/** 11.2 Emit the live songs. If they fail, carry on with `backup(error)`. */
export function radioWithBackup(live: Flux<string>, backup: (error: Error) => Flux<string>): Flux<string> {
  return todo();
}

/** 11.3 Empty for a NotFoundError. Wrap any other error in `Could not load invoice <id>`, as its cause. */
export function openInvoice(id: number, lookup: (id: number) => Mono<string>): Mono<string> {
  return todo();
}

/** 11.4 Fix the bug: a photo that cannot be rendered should give `placeholder`, and the rest should still follow. */
export function galleryThumbnails(photos: Flux<string>, render: (photo: string) => Mono<string>): Flux<string> {
  return photos.concatMap((photo) => render(photo)).onErrorReturn('placeholder');
}

/** 11.5 Reserve, then charge. If the charge fails, release, and then fail with the charge's error. */
export function payOrRelease(reserve: Mono<void>, charge: Mono<string>, release: Mono<void>): Mono<string> {
  return todo();
}

/** 11.6 Run every chore in turn, whatever fails. Report the failures at the end. */
export function closeShop(chores: Mono<string>[]): Flux<string> {
  return todo();
}

/** 11.7 Skip and report each line for which the `map` inside `readings` throws a SyntaxError. */
export function skipGarbled(readings: Flux<number>, report: (line: unknown) => void): Flux<number> {
  return todo();
}

/** 11.8 Fix the bug: an archive that fails should be reported, and the search should go on. */
export function searchArchives(recent: Flux<string>, old: Flux<string>, report: (error: Error) => void): Flux<string> {
  return Flux.concat(recent, old).onErrorContinue((error) => report(error));
}

/** 11.9 Fix the bug: smudged scans are skipped as they should be, but the `unknown item` labels vanish too. */
export function scanBasket(
  scans: Flux<string>,
  decode: (scan: string) => number,
  label: (code: number) => Mono<string>,
): Flux<string> {
  return scans
    .map(decode)
    .concatMap((code) => label(code))
    .onErrorContinue(() => {});
}
