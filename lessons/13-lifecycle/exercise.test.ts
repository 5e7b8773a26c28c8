import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import {
  after,
  failingAfter,
  faker,
  now,
  pretendMono,
  pretendTransaction,
  sleep,
  someWords,
  timeline,
  verifyTimeline,
} from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import {
  abortableSearch,
  auditedPayment,
  holdSeats,
  linesOfFile,
  moveMoney,
  reportedRun,
  rowsThenClose,
  uploadScans,
  withSpinner,
} from './exercise.ts';

const ms = Duration.ofMillis;
const ignore = () => {};
const aFewWords = () => someWords(faker.number.int({ min: 2, max: 5 }));
const cutOff = new Error('cut off');
const silentAfter = (values: string[]) => Flux.fromIterable(values).concatWith(Flux.never());

describe('auditedPayment', () => {
  test('audits an amount, even 0, when it comes', async () => {
    for (const amount of [faker.number.int({ min: 1, max: 900 }), 0]) {
      const audit = vi.fn();
      const payment = auditedPayment(Mono.just(amount), audit);
      expect(audit.mock.calls.length, 'lines written during assembly').toBe(0);
      await StepVerifier.create(payment).expectNext(amount).verifyComplete();
      expect(audit.mock.calls.flat(), 'the audit log').toEqual([`paid ${amount}`]);
    }
  });

  test('audits an empty payment, which stays empty', async () => {
    const audit = vi.fn();
    await StepVerifier.create(auditedPayment(Mono.empty(), audit)).verifyComplete();
    expect(audit.mock.calls.flat(), 'the audit log').toEqual(['nothing due']);
  });

  test('audits a failure, and passes it on', async () => {
    const [audit, reason] = [vi.fn(), faker.lorem.words(2)];
    await StepVerifier.create(auditedPayment(Mono.error(new Error(reason)), audit)).verifyErrorMessage(reason);
    expect(audit.mock.calls.flat(), 'the audit log').toEqual([`failed: ${reason}`]);
  });
});

describe('withSpinner', () => {
  test('spins around each run, from before the source is subscribed to', async () => {
    const [words, events] = [aFewWords(), [] as string[]];
    const results = Flux.fromIterable(words).doFirst(() => events.push('search'));
    const flux = withSpinner(results, (on) => events.push(on ? 'on' : 'off'));
    await StepVerifier.create(flux).expectNextSequence(words).verifyComplete();
    await StepVerifier.create(flux).expectNextSequence(words).verifyComplete();
    expect(events.join(' '), 'two runs').toBe('on search off on search off');
  });

  test('stops on an error', async () => {
    const spin = vi.fn();
    await StepVerifier.create(withSpinner(failingAfter(cutOff), spin)).verifyErrorMessage('cut off');
    expect(spin.mock.calls.flat(), 'calls to spin').toEqual([true, false]);
  });

  test('spins on after a value, and stops on a cancel', () => {
    const spin = vi.fn();
    const run = withSpinner(silentAfter(['tea']), spin).subscribe();
    expect(spin.mock.calls.flat(), 'calls to spin before the cancel').toEqual([true]);
    run.dispose();
    expect(spin.mock.calls.flat(), 'calls to spin').toEqual([true, false]);
  });
});

describe('reportedRun', () => {
  test('reports each run that completes', async () => {
    const [words, report] = [aFewWords(), vi.fn()];
    const flux = reportedRun(Flux.fromIterable(words), report);
    await StepVerifier.create(flux).expectNextSequence(words).verifyComplete();
    await StepVerifier.create(flux).expectNextSequence(words).verifyComplete();
    expect(report.mock.calls, 'reports of two runs').toEqual([
      [words.length, 'onComplete'],
      [words.length, 'onComplete'],
    ]);
  });

  test('reports a run that fails', async () => {
    const [words, report] = [aFewWords(), vi.fn()];
    await StepVerifier.create(reportedRun(failingAfter(cutOff, ...words), report))
      .expectNextSequence(words)
      .verifyErrorMessage('cut off');
    expect(report.mock.calls, 'reports').toEqual([[words.length, 'onError']]);
  });

  test('keeps overlapping runs apart, and reports one that is cancelled', async () => {
    const [clock, report] = [VirtualTimeScheduler.getOrSet(), vi.fn()];
    const flux = reportedRun(Flux.just('a', 'b', 'c').delayElements(ms(100)), report);
    flux.subscribe();
    await clock.advanceTimeBy(ms(150));
    const second = flux.subscribe();
    await clock.advanceTimeBy(ms(120));
    second.dispose();
    await clock.advanceTimeBy(ms(100));
    expect(report.mock.calls, 'reports of two overlapping runs').toEqual([
      [1, 'cancel'],
      [3, 'onComplete'],
    ]);
  });
});

describe('uploadScans', () => {
  const upload = (scan: string) => after<string>(100, scan === 'torn' ? new Error('unreadable') : `/files/${scan}`);

  test('removes the folder once, when the last upload is done', async () => {
    const scans = aFewWords().map((word) => `${word}.png`);
    const removals: number[] = [];
    await StepVerifier.withVirtualTime(() => uploadScans(Flux.fromIterable(scans), upload, () => removals.push(now())))
      .thenAwait(ms(1000))
      .expectNextSequence(scans.map((scan) => `/files/${scan}`))
      .verifyComplete();
    expect(removals, 'times at which the folder was removed').toEqual([scans.length * 100]);
  });

  test('removes it when an upload fails', async () => {
    const removals: number[] = [];
    await StepVerifier.withVirtualTime(() => uploadScans(Flux.just('torn'), upload, () => removals.push(now())))
      .thenAwait(ms(100))
      .verifyErrorMessage('unreadable');
    expect(removals, 'times at which the folder was removed').toEqual([100]);
  });

  test('removes it when the subscriber cancels', async () => {
    const removals: number[] = [];
    await StepVerifier.withVirtualTime(() => uploadScans(Flux.just('map'), upload, () => removals.push(now())))
      .thenAwait(ms(40))
      .thenCancel()
      .verify();
    expect(removals, 'times at which the folder was removed').toEqual([40]);
  });
});

describe('linesOfFile', () => {
  function disk(lines: () => Flux<string>) {
    const events: string[] = [];
    let opened = 0;
    const flux = linesOfFile(() => {
      const number = ++opened;
      events.push(`open ${number}`);
      return { lines, close: () => void events.push(`close ${number}`) };
    });
    return { events, flux: flux.doOnTerminate(() => events.push('ending')) };
  }

  test('emits the lines, and closes the file before completing', async () => {
    const words = aFewWords();
    const { events, flux } = disk(() => Flux.fromIterable(words));
    await StepVerifier.create(flux).expectNextSequence(words).verifyComplete();
    expect(events, 'what happened, in order').toEqual(['open 1', 'close 1', 'ending']);
  });

  test('closes the file before failing', async () => {
    const { events, flux } = disk(() => failingAfter(cutOff, 'tea'));
    await StepVerifier.create(flux).expectNext('tea').verifyErrorMessage('cut off');
    expect(events, 'what happened, in order').toEqual(['open 1', 'close 1', 'ending']);
  });

  test('gives each subscriber its own file, and closes that one on cancel', () => {
    const { events, flux } = disk(() => silentAfter(['tea']));
    const first = flux.subscribe();
    flux.subscribe();
    first.dispose();
    expect(events, 'what happened, in order').toEqual(['open 1', 'open 2', 'close 1']);
  });

  test('closes the file when lines() throws', async () => {
    const { events, flux } = disk(() => {
      throw new Error('not text');
    });
    await StepVerifier.create(flux).verifyErrorMessage('not text');
    expect(events, 'what happened, in order').toEqual(['open 1', 'close 1', 'ending']);
  });
});

describe('holdSeats', () => {
  function booking(offer: (seats: string[]) => Flux<string>) {
    const row = faker.number.int({ min: 1, max: 40 });
    const seats = ['A', 'B', 'C', 'D'].map((letter) => `${row}${letter}`);
    const release = vi.fn();
    const mono = holdSeats(offer(seats), (seat) => /[AD]/.test(seat), release);
    return { seats, mono, released: () => release.mock.calls.map(([seat]) => seat).sort() };
  }

  test('emits the seats that suit, and releases the others', async () => {
    const { seats, mono, released } = booking((all) => Flux.fromIterable(all));
    await StepVerifier.create(mono).expectNext([seats[0], seats[3]]).verifyComplete();
    expect(released(), 'seats released').toEqual([seats[1], seats[2]]);
  });

  test('releases them all when the offers fail', async () => {
    const { seats, mono, released } = booking((all) => failingAfter(cutOff, ...all));
    await StepVerifier.create(mono).verifyErrorMessage('cut off');
    expect(released(), 'seats released').toEqual(seats);
  });

  test('releases them all when the subscriber cancels', () => {
    const { seats, mono, released } = booking(silentAfter);
    mono.subscribe().dispose();
    expect(released(), 'seats released').toEqual(seats);
  });
});

describe('abortableSearch', () => {
  test('aborts the search of the subscriber that cancels, and no other', async () => {
    const [clock, query, received] = [VirtualTimeScheduler.getOrSet(), faker.word.noun(), vi.fn()];
    const searches: string[] = [];
    const mono = abortableSearch(async (text, signal) => {
      const index = searches.push('running') - 1;
      signal?.addEventListener('abort', () => searches[index] === 'running' && (searches[index] = 'aborted'));
      await sleep(ms(500), signal);
      searches[index] = 'finished';
      return `all about ${text}`;
    }, query);
    expect(searches, 'searches started during assembly').toEqual([]);

    const leaver = mono.subscribe(received, ignore);
    mono.subscribe(received, ignore);
    await clock.advanceTimeBy(ms(100));
    leaver.dispose();
    await clock.advanceTimeBy(ms(400));
    expect(searches, 'two searches, of which the first was cancelled').toEqual(['aborted', 'finished']);
    expect(received.mock.calls.flat()).toEqual([`all about ${query}`]);
  });

  test('fails when the search does', async () => {
    await StepVerifier.create(abortableSearch(() => Promise.reject(new Error('no index')), 'tea')).verifyErrorMessage(
      'no index',
    );
  });
});

describe('rowsThenClose', () => {
  function database(rows: () => Flux<string>) {
    const close = pretendMono(() => after<void>(200));
    const connect = pretendMono(() => after(100, { rows, close }));
    return { close, connect, query: () => rowsThenClose(connect()) };
  }

  test('emits the rows at once, and completes when the connection has closed', async () => {
    const words = aFewWords();
    const { close, connect, query } = database(() => Flux.fromIterable(words));
    await verifyTimeline(
      query,
      words.map((word) => [100, word]),
      300,
    );
    expect([connect.calls.length, close.calls.length], 'connections made and closed').toEqual([1, 1]);
  });

  test('fails when the connection has closed', async () => {
    const { close, query } = database(() => failingAfter(cutOff));
    await StepVerifier.withVirtualTime(query).expectSubscription().expectNoEvent(ms(300)).verifyErrorMessage('cut off');
    expect(
      close.calls.map((call) => call.outcome),
      'closings',
    ).toEqual(['completed']);
  });

  test('closes the connection when the subscriber cancels', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const { close, query } = database(() => timeline([[10, 'tea']], Infinity));
    const run = query().subscribe();
    await clock.advanceTimeBy(ms(150));
    run.dispose();
    await clock.advanceTimeBy(ms(200));
    expect(
      close.calls.map((call) => call.outcome),
      'closings',
    ).toEqual(['completed']);
  });
});

describe('moveMoney', () => {
  test('emits the receipt when the commit is done', async () => {
    const [transaction, amount] = [pretendTransaction(), faker.number.int({ min: 1, max: 900 })];
    await StepVerifier.withVirtualTime(() => moveMoney(Mono.just(transaction), amount))
      .expectSubscription()
      .expectNoEvent(ms(200))
      .expectNext(`moved ${amount}`)
      .verifyComplete();
    expect(transaction.steps.inputs, 'the steps of the transaction').toEqual(['move', 'commit']);
  });

  test('rolls back a failed move, and then fails with its error', async () => {
    const transaction = pretendTransaction('move');
    await StepVerifier.withVirtualTime(() => moveMoney(Mono.just(transaction), 5))
      .expectSubscription()
      .expectNoEvent(ms(200))
      .verifyErrorMessage('move failed');
    expect(transaction.steps.inputs, 'the steps of the transaction').toEqual(['move', 'rollback']);
  });

  test('rolls back when the subscriber cancels during the move', async () => {
    const [clock, transaction] = [VirtualTimeScheduler.getOrSet(), pretendTransaction()];
    const run = moveMoney(Mono.just(transaction), 5).subscribe();
    await clock.advanceTimeBy(ms(50));
    run.dispose();
    await clock.advanceTimeBy(ms(300));
    expect(
      transaction.steps.calls.map((call) => `${call.input} ${call.outcome}`),
      'the steps of the transaction',
    ).toEqual(['move cancelled', 'rollback completed']);
  });

  test('gives no receipt when the commit fails', async () => {
    await StepVerifier.withVirtualTime(() => moveMoney(Mono.just(pretendTransaction('commit')), 5))
      .thenAwait(ms(1000))
      .verifyError();
  });
});
