import { Writable } from 'node:stream';
import { Duration, Flux, Mono, Schedulers } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import {
  after,
  faker,
  passTime,
  pretendFlux,
  pretendMono,
  sleep,
  someNumber,
  someWords,
  timeline,
  tuneIn,
  verifyTimeline,
} from 'fluxlings/util';
import { from, isObservable, Subject } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import {
  csvBody,
  drawFreshest,
  eventsUntilAbort,
  journalEntries,
  linesOfBody,
  openingBid,
  quoteForCaller,
  saveRowsInTurn,
  uploadForRx,
  writeLogFile,
} from './exercise.ts';

/** Starts something in virtual time, and shows how its promise stands, so that no test waits on it for ever. */
function watch(start) {
  VirtualTimeScheduler.getOrSet();
  const promise = { state: 'pending', result: undefined };
  start().then(
    (result) => Object.assign(promise, { state: 'resolved', result }),
    (error) => Object.assign(promise, { state: 'rejected', result: error.message }),
  );
  return promise;
}

/** A thousand values, and a count of how many have been taken. */
function plenty(valueOf) {
  const source = Object.assign(
    pretendFlux(() =>
      Flux.range(1, 1000)
        .doOnNext(() => source.made++)
        .map(valueOf),
    ),
    { made: 0 },
  );
  return source;
}

describe('openingBid', () => {
  test('resolves with the first bid as it comes, and cancels the rest', async () => {
    const first = someNumber();
    const bids = pretendFlux(() =>
      timeline([
        [100, first],
        [200, first + 5],
      ]),
    );
    const promise = watch(() => openingBid(bids(), Duration.ofSeconds(1)));
    await passTime(100);
    expect(promise, 'the promise').toEqual({ state: 'resolved', result: first });
    expect(bids.calls, 'the subscription to the bids').toMatchObject([{ outcome: 'cancelled' }]);
  });

  test('resolves with undefined when there are no bids', async () => {
    const promise = watch(() => openingBid(Flux.empty(), Duration.ofSeconds(1)));
    await passTime(1);
    expect(promise, 'the promise').toEqual({ state: 'resolved', result: undefined });
  });

  test('rejects and cancels when patience runs out', async () => {
    const patience = someNumber();
    const bids = pretendFlux(() => Flux.never());
    const promise = watch(() => openingBid(bids(), Duration.ofMillis(patience)));
    await passTime(patience - 1);
    expect(promise.state, 'the promise just before the limit').toBe('pending');
    await passTime(1);
    expect(promise.state, 'the promise at the limit').toBe('rejected');
    expect(bids.calls, 'the subscription to the bids').toMatchObject([{ outcome: 'cancelled' }]);
  });
});

describe('quoteForCaller', () => {
  test('resolves with the quote, even when called on a parallel worker', async () => {
    const price = someNumber();
    const caller = Mono.fromFuture(() => quoteForCaller(after(50, price), new AbortController().signal));
    await verifyTimeline(() => caller.subscribeOn(Schedulers.parallel()), [[50, price]]);
  });

  test('cancels and rejects when the signal aborts', async () => {
    const controller = new AbortController();
    const quote = pretendMono(() => Mono.never());
    const promise = watch(() => quoteForCaller(quote(), controller.signal));
    await passTime(10);
    controller.abort();
    await passTime(1);
    expect(
      quote.calls.map((call) => call.outcome),
      'the quote after the abort',
    ).toEqual(['cancelled']);
    expect(promise.state, 'the promise').toBe('rejected');
  });

  test('rejects without subscribing when the signal has aborted already', async () => {
    const quote = pretendMono(() => Mono.just(1));
    const promise = watch(() => quoteForCaller(quote(), AbortSignal.abort()));
    await passTime(1);
    expect(promise.state, 'the promise').toBe('rejected');
    expect(quote.calls).toHaveLength(0);
  });
});

describe('journalEntries', () => {
  function journal(entries, failures = 0) {
    const log = { read: 0, closed: 0 };
    const read = vi.fn(async function* () {
      try {
        for (const entry of entries) {
          log.read++;
          yield entry;
          if (failures-- > 0) throw new Error('torn page');
        }
      } finally {
        log.closed++;
      }
    });
    return { log, read };
  }

  test('reads once more from the beginning after a failure', async () => {
    const entries = someWords(3);
    await StepVerifier.create(journalEntries(journal(entries, 1).read))
      .expectNext(entries[0], ...entries)
      .verifyComplete();
  });

  test('fails if the second reading does', async () => {
    await StepVerifier.create(journalEntries(journal(someWords(3), 2).read))
      .expectNextCount(2)
      .verifyErrorMessage('torn page');
  });

  test('starts a reading for each subscriber, and none before', async () => {
    const entries = someWords(2);
    const { read } = journal(entries);
    const flux = journalEntries(read);
    expect(read.mock.calls.length, 'readings begun during assembly').toBe(0);
    await StepVerifier.create(flux).expectNextSequence(entries).verifyComplete();
    await StepVerifier.create(flux).expectNextSequence(entries).verifyComplete();
  });

  test('reads no further than requested, and closes on cancel', async () => {
    const { log, read } = journal(someWords(20));
    const reader = tuneIn(journalEntries(read), 2);
    await passTime(1);
    reader.cancel();
    await passTime(1);
    expect(log, 'entries read, and readings closed, for a request of 2').toEqual({ read: 2, closed: 1 });
  });
});

describe('saveRowsInTurn', () => {
  test('saves the rows one after another, and counts them', async () => {
    const rows = someWords(faker.number.int({ min: 5, max: 12 }));
    const save = pretendMono(() => after(100));
    const promise = watch(() => saveRowsInTurn(Flux.fromIterable(rows), 4, (row) => save(row).toFuture()));
    await passTime(rows.length * 100 - 1);
    expect(promise.state, 'the promise during the last save').toBe('pending');
    await passTime(1);
    expect(promise, 'the promise').toEqual({ state: 'resolved', result: rows.length });
    expect(save.inputs).toEqual(rows);
    expect(save.mostAtOnce, 'saves at once').toBe(1);
  });

  test.each([4, 20])('requests %i rows at a time, as they are needed', async (batch) => {
    const rows = plenty(String);
    watch(() => saveRowsInTurn(rows(), batch, () => sleep(Duration.ofMillis(100))));
    await passTime(3000);
    const { requests } = rows.calls[0];
    expect([requests[0], Math.max(...requests)], 'the first request and the largest').toEqual([batch, batch]);
    expect(rows.made, 'rows taken by the time that 30 are saved').toBeLessThanOrEqual(31 + 2 * batch);
  });

  test('cancels the rows and rejects when a save fails', async () => {
    const rows = plenty(String);
    const promise = watch(() => saveRowsInTurn(rows(), 4, () => Promise.reject(new Error('disk full'))));
    await passTime(1);
    expect(promise, 'the promise').toEqual({ state: 'rejected', result: 'disk full' });
    expect(rows.calls[0].outcome, 'the rows after the failed save').toBe('cancelled');
  });

  test('rejects when the rows fail', async () => {
    const promise = watch(() => saveRowsInTurn(Flux.error(new Error('query failed')), 4, async () => {}));
    await passTime(1);
    expect(promise, 'the promise').toEqual({ state: 'rejected', result: 'query failed' });
  });
});

describe('eventsUntilAbort', () => {
  /** A target that knows which listeners are still on it, whether they are removed by hand or by a signal. */
  function button() {
    const target = new EventTarget();
    const added = vi.spyOn(target, 'addEventListener');
    const removed = vi.spyOn(target, 'removeEventListener');
    const isLeft = ([type, listener, options]) =>
      !options?.signal?.aborted && !removed.mock.calls.some((call) => call[0] === type && call[1] === listener);
    return Object.assign(target, { listeners: () => added.mock.calls.filter(isLeft).length });
  }

  test('emits the events of its type from subscription until the abort', async () => {
    const [target, controller, type] = [button(), new AbortController(), faker.word.verb()];
    const events = [new Event(type), new Event(type)];
    const flux = eventsUntilAbort(target, type, controller.signal);
    expect(target.listeners(), 'listeners before subscription').toBe(0);
    await StepVerifier.withVirtualTime(() => flux.map((event) => events.indexOf(event)))
      .then(() => [events[0], new Event('something else'), events[1]].forEach((event) => target.dispatchEvent(event)))
      .expectNext(0, 1)
      .then(() => controller.abort())
      .verifyComplete();
    expect(target.listeners(), 'listeners after the abort').toBe(0);
  });

  test('leaves no listener after a cancel', () => {
    const target = button();
    tuneIn(eventsUntilAbort(target, 'click', new AbortController().signal)).cancel();
    expect(target.listeners(), 'listeners after the cancel').toBe(0);
  });

  test('completes at once if the signal aborted before subscription', async () => {
    const [target, controller] = [button(), new AbortController()];
    const flux = eventsUntilAbort(target, 'click', controller.signal);
    controller.abort();
    await StepVerifier.withVirtualTime(() => flux).verifyComplete();
    expect(target.listeners(), 'listeners left').toBe(0);
  });
});

describe('drawFreshest', () => {
  const draw = (price) => after(100, `drew ${price}`);

  test('goes on with the newest price after each drawing', async () => {
    const base = someNumber();
    const prices = timeline([10, 30, 50, 70, 150, 180, 500].map((millis) => [millis, base + millis]));
    await verifyTimeline(
      () => drawFreshest(from(prices), draw),
      [
        [110, `drew ${base + 10}`],
        [210, `drew ${base + 70}`],
        [310, `drew ${base + 180}`],
        [600, `drew ${base + 500}`],
      ],
    );
  });

  test('unsubscribes on cancel', () => {
    const prices = new Subject();
    const screen = tuneIn(drawFreshest(prices, draw));
    expect(prices.observed, 'subscribed before the cancel').toBe(true);
    screen.cancel();
    expect(prices.observed, 'subscribed after the cancel').toBe(false);
  });
});

describe('uploadForRx', () => {
  test('gives an observable of the receipts, sending one photo at a time', async () => {
    const photos = someWords(3);
    const receipts = uploadForRx(Flux.fromIterable(photos), (photo) => from(after(100, `sent ${photo}`)));
    expect(isObservable(receipts), 'the result is an RxJS observable').toBe(true);
    await verifyTimeline(
      () => Flux.from(receipts),
      photos.map((photo, index) => [100 * (index + 1), `sent ${photo}`]),
    );
  });

  test('loads few photos ahead, and stops everything on unsubscribe', async () => {
    VirtualTimeScheduler.getOrSet();
    const photos = plenty(String);
    const send = pretendMono((photo) => after(100, photo));
    const subscription = uploadForRx(photos(), (photo) => from(send(photo))).subscribe();
    await passTime(250);
    subscription.unsubscribe();
    expect(photos.made, 'photos loaded while the third is being sent').toBeLessThanOrEqual(43);
    expect([photos.calls[0].outcome, send.calls.at(-1).outcome]).toEqual(['cancelled', 'cancelled']);
  });
});

describe('csvBody', () => {
  test('is the rows as UTF-8 bytes', async () => {
    const [first, second] = someWords(2);
    const chunks = await Flux.from(csvBody(Flux.just([first, 'café'], [second, '', '3'])))
      .collectList()
      .block();
    expect(
      chunks.every((chunk) => ArrayBuffer.isView(chunk)),
      'every chunk is made of bytes',
    ).toBe(true);
    expect(chunks.map((chunk) => new TextDecoder().decode(chunk)).join('')).toBe(`${first},café\n${second},,3\n`);
  });

  test('takes rows only as it is read, and passes a cancel on', async () => {
    const rows = plenty((row) => [String(row)]);
    const reader = tuneIn(Flux.from(csvBody(rows())), 3);
    await passTime(1);
    expect(rows.made, 'rows taken for three reads').toBeLessThan(40);
    reader.cancel();
    await passTime(1);
    expect(rows.calls[0].outcome).toBe('cancelled');
  });

  test('fails when the rows do', async () => {
    await StepVerifier.create(Flux.from(csvBody(Flux.error(new Error('query failed'))))).verifyErrorMessage(
      'query failed',
    );
  });
});

describe('linesOfBody', () => {
  const encode = (text) => new TextEncoder().encode(text);
  const body = (...texts) => Flux.fromIterable(texts).map(encode).toReadableStream();

  test('joins and splits chunks into lines', async () => {
    const [first, second] = someWords(2);
    await StepVerifier.create(linesOfBody(() => body(`${first}\nte`, 'a', `pot\n\n${second}\n`)))
      .expectNext(first, 'teapot', '', second)
      .verifyComplete();
  });

  test('keeps a character whole when a chunk ends inside it', async () => {
    const byteByByte = Flux.fromIterable(encode('café\n5 €\n')).map((byte) => Uint8Array.of(byte));
    await StepVerifier.create(linesOfBody(() => byteByByte.toReadableStream()))
      .expectNext('café', '5 €')
      .verifyComplete();
  });

  test('gives each subscriber its own stream, and the text after the last line break', async () => {
    const [first, last] = someWords(2);
    const open = vi.fn(() => body(`${first}\n${last}`));
    const lines = linesOfBody(open);
    expect(open.mock.calls.length, 'streams opened during assembly').toBe(0);
    await StepVerifier.create(lines).expectNext(first, last).verifyComplete();
    await StepVerifier.create(lines).expectNext(first, last).verifyComplete();
  });

  test('keeps the unfinished lines of two subscribers apart', async () => {
    const slowBody = timeline([
      [100, 'te'],
      [200, 'a\n'],
    ]);
    const lines = linesOfBody(() => slowBody.map(encode).toReadableStream());
    await verifyTimeline(
      () => Flux.merge(lines, lines.delaySubscription(Duration.ofMillis(50))),
      [
        [200, 'tea'],
        [250, 'tea'],
      ],
    );
  });

  test('emits a line as soon as it is whole, and cancels an endless stream', async () => {
    const chunks = pretendFlux(() =>
      timeline(
        [
          [100, encode('te')],
          [200, encode('a\nja')],
        ],
        Infinity,
      ),
    );
    await verifyTimeline(() => linesOfBody(() => chunks().toReadableStream()).take(1), [[200, 'tea']]);
    await sleep(Duration.ofMillis(1));
    expect(chunks.calls[0].outcome).toBe('cancelled');
  });
});

describe('writeLogFile', () => {
  /** Streams in memory do their work between timers, so this waits for turns of the event loop, not for time. */
  async function settle() {
    for (let turn = 0; turn < 10; turn++) await sleep(Duration.ofMillis(1));
  }
  const stuckFile = () => new Writable({ highWaterMark: 1, write() {} });

  test('writes the lines to a new destination for each subscriber', async () => {
    const [first, second] = someWords(2);
    const texts = [];
    const job = writeLogFile(Flux.just(first, second), () => {
      let text = '';
      const write = (chunk, _encoding, done) => done(void (text += chunk));
      return new Writable({ write, final: (done) => done(void texts.push(text)) });
    });
    const runs = [tuneIn(job), tuneIn(job)];
    await settle();
    expect(texts, 'the finished files').toEqual(Array(2).fill(`${first}\n${second}\n`));
    expect(runs).toMatchObject(Array(2).fill({ values: [], state: 'completed' }));
  });

  test('waits for a slow destination', async () => {
    const lines = plenty(String);
    tuneIn(writeLogFile(lines(), stuckFile));
    const short = tuneIn(writeLogFile(Flux.just('only line'), stuckFile));
    await settle();
    expect(lines.made, 'lines taken while the first is being written').toBeLessThan(300);
    expect(short.state, 'the Mono while its last line is being written').toBe('open');
  });

  test('stops both sides on cancel, even between lines', async () => {
    const [lines, file] = [pretendFlux(() => Flux.never()), stuckFile()];
    const run = tuneIn(writeLogFile(lines(), () => file));
    await settle();
    run.cancel();
    await settle();
    expect(
      { lines: lines.calls[0]?.outcome, destroyed: file.destroyed },
      'the lines and the destination after the cancel',
    ).toEqual({
      lines: 'cancelled',
      destroyed: true,
    });
  });

  test('fails and cancels the lines when the destination fails', async () => {
    const [lines, file] = [pretendFlux(() => Flux.never()), stuckFile()];
    const run = tuneIn(writeLogFile(lines(), () => file));
    await settle();
    file.destroy(new Error('disk full'));
    await settle();
    expect([run.state, lines.calls[0]?.outcome]).toEqual(['failed: disk full', 'cancelled']);
  });

  test('fails and destroys the destination when the lines fail', async () => {
    const file = stuckFile();
    const run = tuneIn(writeLogFile(Flux.error(new Error('log lost')), () => file));
    await settle();
    expect([run.state, file.destroyed]).toEqual(['failed: log lost', true]);
  });
});
