import { BufferOverflowStrategy, Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { todo } from 'fluxlings/util';

/** 16.1 Verify that 1, 2 and 3 come only on request: none, a silent minute, one, a silent minute, two more. */
export function verifyPatience(tickets: () => Flux<number>): Promise<unknown> {
  return todo();
}

/** 16.2 Fix the bug: the archive is asked for far more than `count` records. */
export function archiveSample(archive: Flux<string>, count: number): Flux<string> {
  return archive.map((record) => record.toUpperCase()).take(count, false);
}

/** 16.3 Add up the amounts, ordering them in bulk but never having more than `batch` on order. */
export function totalInBatches(amounts: Flux<number>, batch: number): Mono<number> {
  return todo();
}

/** 16.4 Fix the bug: this loads 256 albums for one photo. Stay at most two albums ahead. */
export function photosOfAlbums(albums: Flux<string[]>): Flux<string> {
  return albums.flatMapIterable((album) => album);
}

/** 16.5 Draw one position at a time, always going on to the newest that has come in. */
export function drawPositions(positions: Flux<number>, draw: (position: number) => Mono<string>): Flux<string> {
  return todo();
}

/** 16.6 Fix the bug: a slow check ends the Flux. Skip the ticks that come while a check is running. */
export function healthChecks(period: Duration, check: () => Mono<string>): Flux<string> {
  return Flux.interval(period).concatMap(() => check());
}

/** 16.7 Let up to `capacity` entries wait. On one more, deliver those and then fail. */
export function ledgerFeed(entries: Flux<string>, capacity: number): Flux<string> {
  return todo();
}

/** 16.8 Answer `agents` callers at once, let `lines` more hold, and turn away whoever rings after that. */
export function supportDesk(
  callers: Flux<string>,
  agents: number,
  lines: number,
  answer: (caller: string) => Mono<string>,
  turnAway: (caller: string) => void,
): Flux<string> {
  return todo();
}
