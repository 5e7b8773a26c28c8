import { Flux, Mono } from 'fluxlings';
import { failingAfter, faker, mustAccept, mustReject, pretendFlux } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import * as yours from './exercise.ts';

const crash = new Error('crashed');

describe('verifyCountdown', () => {
  test('accepts 3, 2, 1', () => mustAccept('3, 2, 1', () => yours.verifyCountdown(Flux.just(3, 2, 1))));

  test.each([
    ['a count upwards', Flux.just(1, 2, 3)],
    ['a countdown that repeats the 3', Flux.just(3, 3, 1)],
    ['a countdown that ends on 0', Flux.just(3, 2, 0)],
    ['a countdown that stops at 2', Flux.just(3, 2)],
    ['a countdown that goes on to 0', Flux.just(3, 2, 1, 0)],
    ['a countdown that fails after the 1', failingAfter(crash, 3, 2, 1)],
  ])('rejects %s', (what, countdown) => mustReject(what, () => yours.verifyCountdown(countdown)));
});

describe('verifyGreeting', () => {
  test('accepts Hello', () => mustAccept('Hello', () => yours.verifyGreeting(Mono.just('Hello'))));

  test.each([
    ['another greeting', Mono.just('Goodbye')],
    ['an empty Mono', Mono.empty()],
    ['a Mono that fails', Mono.error(crash)],
  ])('rejects %s', (what, greeting) => mustReject(what, () => yours.verifyGreeting(greeting)));
});

describe('verifyPlaylist', () => {
  const someSongs = (count: number) => faker.helpers.uniqueArray(faker.music.songName, count);

  test('accepts the songs of any list', async () => {
    for (const songs of [someSongs(2), someSongs(6)]) {
      await mustAccept('the songs in order', () => yours.verifyPlaylist(Flux.fromArray(songs), songs));
    }
  });

  test.each([
    ['the songs in reverse', (songs) => Flux.fromArray(songs.toReversed())],
    ['a player that skips the last song', (songs) => Flux.fromArray(songs.slice(0, -1))],
    ['a player that adds an advert', (songs) => Flux.just(...songs, 'An advert')],
    ['a player that fails at the end', (songs) => failingAfter(crash, ...songs)],
  ])('rejects %s', async (what, player) => {
    const songs = someSongs(4);
    await mustReject(what, () => yours.verifyPlaylist(player(songs), songs));
  });
});

describe('verifyExport', () => {
  const exported = (first: string, rows: number, last: string) =>
    Flux.just(first, ...faker.helpers.multiple(() => faker.lorem.word(), { count: rows }), last);

  test('accepts an export of any size', async () => {
    for (const rows of [0, faker.number.int({ min: 100, max: 300 })]) {
      await mustAccept(`${rows} rows`, () => yours.verifyExport(exported('BEGIN', rows, 'END'), rows));
    }
  });

  test.each([
    ['a row too few', () => exported('BEGIN', 49, 'END')],
    ['a row too many', () => exported('BEGIN', 51, 'END')],
    ['a wrong first line', () => exported('START', 50, 'END')],
    ['a wrong last line', () => exported('BEGIN', 50, 'STOP')],
    ['a line after END', () => exported('BEGIN', 50, 'END').concatWithValues('PS')],
  ])('rejects %s', (what, lines) => mustReject(what, () => yours.verifyExport(lines(), 50)));
});

describe('verifyReceipt', () => {
  test('accepts any receipt with the right total', async () => {
    for (const total of [12, faker.number.int({ min: 13, max: 500 })]) {
      const receipt = Mono.just({ id: `R-${faker.string.numeric(6)}`, total });
      await mustAccept('a right receipt', () => yours.verifyReceipt(receipt, total));
    }
  });

  test.each([
    ['a wrong total', Mono.just({ id: 'R-1', total: 13 })],
    ['an id that does not start with R-', Mono.just({ id: 'XR-1', total: 12 })],
    ['no receipt', Mono.empty()],
  ])('rejects %s', (what, receipt) => mustReject(what, () => yours.verifyReceipt(receipt, 12)));
});

describe('verifyUpload', () => {
  test('accepts any number of reports before 100', async () => {
    for (const reports of [[], [0, 50], [5, 20, faker.number.int({ min: 21, max: 98 }), 99]]) {
      await mustAccept(`an upload that reports ${[...reports, 100].join(', ')}`, () =>
        yours.verifyUpload(Flux.just(...reports, 100)),
      );
    }
  });

  test.each([
    ['an upload that ends at 90', Flux.just(10, 90)],
    ['an upload that reports 100 twice', Flux.just(10, 100, 100)],
    ['an upload that reports 120', Flux.just(10, 120, 100)],
    ['an upload that jumps past 100', Flux.just(10, 101)],
    ['an upload that fails at 100', failingAfter(crash, 10, 100)],
  ])('rejects %s', (what, progress) => mustReject(what, () => yours.verifyUpload(progress)));
});

describe('verifySerials', () => {
  const machine = (...serials: number[]) => Flux.fromArray(serials).concatWith(Flux.never());

  test('accepts a machine that starts anywhere, and stops it', async () => {
    for (const first of [41, faker.number.int({ min: 100, max: 9999 })]) {
      const serials = pretendFlux(() => machine(first, first + 1, first + 2));
      await mustAccept(`${first}, ${first + 1}, …`, () => yours.verifySerials(serials()));
      expect(
        serials.calls.map((call) => call.outcome),
        'what became of the machine',
      ).toEqual(['cancelled']);
    }
  });

  test.each([
    ['a repeated number', machine(7, 7, 8)],
    ['a skipped number', machine(7, 9, 10)],
    ['a machine that counts down', machine(7, 6, 5)],
    ['a machine that ends after one number', Flux.just(7)],
  ])('rejects %s', (what, serials) => mustReject(what, () => yours.verifySerials(serials)));
});

describe('verifyWithdrawal', () => {
  test('accepts any RangeError about the limit', async () => {
    for (const message of ['limit reached', `${faker.finance.amount()} is over the limit for today`]) {
      const withdrawal = failingAfter(new RangeError(message), 'checking');
      await mustAccept(`the RangeError "${message}"`, () => yours.verifyWithdrawal(withdrawal));
    }
  });

  test.each([
    ['an error of another class', failingAfter(new TypeError('over the limit'), 'checking')],
    ['a RangeError about something else', failingAfter(new RangeError('negative amount'), 'checking')],
    ['another first value', failingAfter(new RangeError('over the limit'), 'paying')],
    ['a withdrawal that completes', Flux.just('checking')],
  ])('rejects %s', (what, withdrawal) => mustReject(what, () => yours.verifyWithdrawal(withdrawal)));
});

describe('verifyDoor', () => {
  test('accepts a door that unlocks and opens', () =>
    mustAccept('unlocked, open', () => yours.verifyDoor(Flux.just('unlocked', 'open'))));

  test.each([
    ['unlocks first', Flux.just('forced', 'open')],
    ['then opens', Flux.just('unlocked', 'jammed')],
  ])('names the step "%s" when it fails', async (name, door) => {
    const failure = await mustReject('a faulty door', () => yours.verifyDoor(door));
    expect(failure.message, 'the failure of your verification').toContain(`"${name}"`);
  });

  test('rejects a door that slams afterwards', () =>
    mustReject('a door that slams afterwards', () => yours.verifyDoor(Flux.just('unlocked', 'open', 'slammed'))));
});
