import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Flux, Mono } from 'fluxlings';
import type { Mistakes } from 'fluxlings/util';
import { concatMap, from } from 'rxjs';
import type * as answers from './exercise.ts';

const encodeRow = (cells: string[]): Uint8Array => new TextEncoder().encode(`${cells.join(',')}\n`);
const withNewlines = (lines: Flux<string>): Flux<string> => lines.map((line) => `${line}\n`);

function wholeLines(chunks: Flux<string>): Flux<string> {
  let unfinished = '';
  return chunks
    .concatMapIterable((text) => {
      const lines = (unfinished + text).split('\n');
      unfinished = lines.pop() ?? '';
      return lines;
    })
    .concatWith(Mono.fromSupplier(() => unfinished || undefined));
}

export const mistakes: Mistakes<typeof answers> = {
  openingBid: [
    {
      explanation: 'This waits for the bidding to end, although the answer is known as soon as one bid has come.',
      answer: (bids, patience) => bids.blockLast(patience),
    },
    {
      explanation: 'Nothing limits the wait, so with no bids the promise never settles.',
      answer: (bids) => bids.blockFirst(),
    },
  ],
  quoteForCaller: [
    {
      explanation:
        'This way out stands for blocking a thread, which a `parallel` worker refuses. It ignores the signal too.',
      answer: (quote) => quote.block(),
    },
    {
      explanation: 'A promise cannot be cancelled by itself. The signal has to reach whatever holds the subscription.',
      answer: (quote) => quote.toFuture(),
    },
  ],
  journalEntries: [
    {
      explanation:
        'Each subscriber has its own generator now, but a retry subscribes again to the one that is used up.',
      answer: (readJournal) => Flux.defer(() => Flux.from(readJournal()).retry(1)),
    },
    {
      explanation: 'Your own loop reads the generator as fast as it can, so demand no longer crosses the border.',
      answer: (readJournal) =>
        Flux.create<string>((sink) => {
          const readAll = async (): Promise<void> => {
            for await (const entry of readJournal()) sink.next(entry);
          };
          readAll().then(
            () => sink.complete(),
            (error) => sink.error(error),
          );
        }).retry(1),
    },
  ],
  saveRowsInTurn: [
    {
      explanation: 'The rows are requested one by one, and each request is a costly trip.',
      answer: async (rows, _batch, save) =>
        (await rows
          .concatMap((row) => Mono.fromFuture(() => save(row)).thenReturn(row))
          .count()
          .block()) ?? 0,
    },
    {
      explanation: 'Every row is requested and held in memory before the first is saved.',
      answer: async (rows, _batch, save) => {
        const all = (await rows.collectList().block()) ?? [];
        for (const row of all) await save(row);
        return all.length;
      },
    },
  ],
  eventsUntilAbort: [
    {
      explanation: 'The listener outlives a subscriber that cancels. An abort is only one of the ways to end.',
      answer: (target, type, signal) =>
        Flux.create((sink) => {
          if (signal.aborted) return sink.complete();
          const emit = (event: Event): void => void sink.next(event);
          target.addEventListener(type, emit);
          signal.addEventListener('abort', () => {
            target.removeEventListener(type, emit);
            sink.complete();
          });
        }),
    },
    {
      explanation: 'A signal fires its event once. Whoever starts listening after that waits for ever.',
      answer: (target, type, signal) =>
        Flux.create((sink) => {
          const emit = (event: Event): void => void sink.next(event);
          sink.onDispose(() => target.removeEventListener(type, emit));
          target.addEventListener(type, emit);
          signal.addEventListener('abort', () => sink.complete());
        }),
    },
  ],
  drawFreshest: [
    {
      explanation: 'Every price waits in the buffer at the border, so the drawings fall further and further behind.',
      answer: (prices, draw) => Flux.from(prices).concatMap(draw),
    },
    {
      explanation: 'Every price that comes during a drawing is lost, the newest included.',
      answer: (prices, draw) => Flux.from(prices).onBackpressureDrop().concatMap(draw),
    },
    {
      explanation: 'Each new price cancels the drawing in progress. With busy prices, none would ever finish.',
      answer: (prices, draw) => Flux.from(prices).switchMap(draw),
    },
  ],
  uploadForRx: [
    {
      explanation:
        'All the photos are still loaded: RxJS asks for everything, and smaller requests add up to the same.',
      answer: (photos, send) => from(photos.limitRate(1)).pipe(concatMap(send)),
    },
    {
      explanation: 'The sending is on the right side of the border, but many photos are now sent at once.',
      answer: (photos, send) => from(photos.flatMap((photo) => Flux.from(send(photo)))),
    },
  ],
  csvBody: [
    {
      explanation: 'The stream carries strings, but the body of a response is made of bytes.',
      answer: (rows) => rows.map((cells) => `${cells.join(',')}\n`).toReadableStream() as never,
    },
    {
      explanation: 'A plain `subscribe` requests every row, and the stream queues them all whether or not it is read.',
      answer: (rows) =>
        new ReadableStream({
          start: (stream) =>
            void rows.map(encodeRow).subscribe(
              (bytes) => stream.enqueue(bytes),
              (error) => stream.error(error),
              () => stream.close(),
            ),
        }),
    },
  ],
  linesOfBody: [
    {
      explanation: 'Each chunk is split on its own, but a line may begin in one chunk and end in another.',
      answer: (open) =>
        Flux.defer(() => Flux.from(open())).concatMapIterable((chunk) => new TextDecoder().decode(chunk).split('\n')),
    },
    {
      explanation: 'A character whose bytes are in two chunks is garbled: the decoder does not keep the first half.',
      answer: (open) => Flux.defer(() => wholeLines(Flux.from(open()).map((chunk) => new TextDecoder().decode(chunk)))),
    },
  ],
  writeLogFile: [
    {
      explanation: 'A cancel stops at the promise. The writing behind it is never told, and goes on.',
      answer: (lines, open) => Mono.fromFuture(() => pipeline(Readable.from(withNewlines(lines)), open())).then(),
    },
    {
      explanation:
        'While it waits for a line, `pipeline` has no stream on that side to destroy, so the lines are not cancelled.',
      answer: (lines, open) => Mono.fromFuture((signal) => pipeline(withNewlines(lines), open(), { signal })).then(),
    },
    {
      explanation:
        '`write` never refuses, so every line is queued in memory, and the Mono ends before they are written.',
      answer: (lines, open) =>
        Mono.using(
          () => open().on('error', () => {}),
          (file) =>
            withNewlines(lines)
              .doOnNext((text) => file.write(text))
              .then(),
          (file) => file.end(),
        ),
    },
  ],
};
