import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Duration, Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';
import { concatMap, from, type Observable } from 'rxjs';

/** 24.1 Resolve with the first bid, or undefined if there is none. Reject if `patience` runs out. */
export function openingBid(bids: Flux<number>, patience: Duration): Promise<number | undefined> {
  return todo();
}

/** 24.2 A promise of the quote, on any worker. When `signal` aborts, cancel and reject. */
export function quoteForCaller(quote: Mono<number>, signal: AbortSignal): Promise<number | undefined> {
  return todo();
}

/** 24.3 Fix the bug: the second attempt, like a second subscriber, should read the journal afresh. */
export function journalEntries(readJournal: () => AsyncGenerator<string>): Flux<string> {
  return Flux.from(readJournal()).retry(1);
}

/** 24.4 Save the rows one after another, requesting `batch` at a time. Resolve with the number saved. */
export async function saveRowsInTurn(
  rows: Flux<string>,
  batch: number,
  save: (row: string) => Promise<void>,
): Promise<number> {
  return todo();
}

/** 24.5 The target's events of this type, until `signal` aborts. Leave no listener behind. */
export function eventsUntilAbort(target: EventTarget, type: string, signal: AbortSignal): Flux<Event> {
  return todo();
}

/** 24.6 Draw one price at a time, always going on with the newest. */
export function drawFreshest(prices: Observable<number>, draw: (price: number) => Mono<string>): Flux<string> {
  return todo();
}

/** 24.7 Fix the bug: the photos are sent one at a time, but all are loaded at once. */
export function uploadForRx(photos: Flux<string>, send: (photo: string) => Observable<string>): Observable<string> {
  return from(photos).pipe(concatMap((photo) => send(photo)));
}

/** 24.8 The rows as a Web stream of CSV bytes, made only as it is read. */
export function csvBody(rows: Flux<string[]>): ReadableStream<Uint8Array> {
  return todo();
}

/** 24.9 For each subscriber, open the stream and emit its lines. A chunk may end anywhere. */
export function linesOfBody(open: () => ReadableStream<Uint8Array>): Flux<string> {
  return todo();
}

/** 24.10 For each subscriber, open a destination and write the lines at its pace. A failure or a cancel stops both. */
export function writeLogFile(lines: Flux<string>, open: () => Writable): Mono<void> {
  return todo();
}
