import { Readable, type Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Flux, Mono, type Duration } from 'fluxlings';
import { from, type Observable } from 'rxjs';

/** 24.1 `blockFirst` cancels as soon as it has a value, and also when its time is up. */
export function openingBid(bids: Flux<number>, patience: Duration): Promise<number | undefined> {
  return bids.blockFirst(patience);
}

/** 24.2 `toFuture` holds up no thread, so any worker may call it, and it turns an abort into a cancel. */
export function quoteForCaller(quote: Mono<number>, signal: AbortSignal): Promise<number | undefined> {
  return quote.toFuture(signal);
}

/** 24.3 A generator is one run. `defer` makes a new one for each subscription, and a retry is a subscription. */
export function journalEntries(readJournal: () => AsyncGenerator<string>): Flux<string> {
  return Flux.defer(() => Flux.from(readJournal())).retry(1);
}

/** 24.4 The loop's pace becomes demand, and an exception that leaves the loop cancels. */
export async function saveRowsInTurn(
  rows: Flux<string>,
  batch: number,
  save: (row: string) => Promise<void>,
): Promise<number> {
  let saved = 0;
  for await (const row of rows.toIterable(batch)) {
    await save(row);
    saved++;
  }
  return saved;
}

/** 24.5 A signal fires only once, so an earlier abort has to be looked up. `onDispose` covers every ending. */
export function eventsUntilAbort(target: EventTarget, type: string, signal: AbortSignal): Flux<Event> {
  return Flux.create<Event>((sink) => {
    if (signal.aborted) return sink.complete();
    const emit = (event: Event): void => void sink.next(event);
    const stop = (): void => sink.complete();
    target.addEventListener(type, emit);
    signal.addEventListener('abort', stop);
    sink.onDispose(() => {
      target.removeEventListener(type, emit);
      signal.removeEventListener('abort', stop);
    });
  });
}

/** 24.6 `onBackpressureLatest` asks for everything, so the border's own buffer stays empty. */
export function drawFreshest(prices: Observable<number>, draw: (price: number) => Mono<string>): Flux<string> {
  return Flux.from(prices).onBackpressureLatest().concatMap(draw);
}

/** 24.7 RxJS still asks for every receipt, but Reactor's `concatMap` asks for one photo at a time. */
export function uploadForRx(photos: Flux<string>, send: (photo: string) => Observable<string>): Observable<string> {
  return from(photos.concatMap((photo) => Flux.from(send(photo))));
}

/** 24.8 Each read of the stream is a request for one row. */
export function csvBody(rows: Flux<string[]>): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder();
  return rows.map((cells) => encoder.encode(`${cells.join(',')}\n`)).toReadableStream();
}

/** 24.9 The stream, the decoder and the unfinished line all belong to one subscriber, so they live inside `defer`. */
export function linesOfBody(open: () => ReadableStream<Uint8Array>): Flux<string> {
  return Flux.defer(() => {
    const decoder = new TextDecoder();
    let unfinished = '';
    return Flux.from(open())
      .concatMapIterable((chunk) => {
        const lines = (unfinished + decoder.decode(chunk, { stream: true })).split('\n');
        unfinished = lines.pop() ?? '';
        return lines;
      })
      .concatWith(Mono.fromSupplier(() => unfinished || undefined));
  });
}

/** 24.10 A cancel aborts the signal, `pipeline` destroys both streams, and the Readable cancels the lines. */
export function writeLogFile(lines: Flux<string>, open: () => Writable): Mono<void> {
  const text = lines.map((line) => `${line}\n`);
  return Mono.fromFuture((signal) => pipeline(Readable.from(text), open(), { signal })).then();
}
