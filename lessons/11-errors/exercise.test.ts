import { CompositeError, Exceptions, Flux, Mono } from 'fluxlings';
import {
  after,
  failingAfter,
  faker,
  NotFoundError,
  playOut,
  pretendMono,
  timeline,
  UnavailableError,
  verifyTimeline,
} from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import * as yours from './exercise.ts';

describe('unreadBadge', () => {
  test('emits 0 when the service is unavailable', () =>
    playOut(() => yours.unreadBadge(Mono.error(new UnavailableError('503'))))
      .expectNext(0)
      .verifyComplete());

  test('emits the count when there is one', async () => {
    const count = faker.number.int({ min: 1, max: 99 });
    await playOut(() => yours.unreadBadge(Mono.just(count)))
      .expectNext(count)
      .verifyComplete();
  });

  test('passes any other error on', () =>
    playOut(() => yours.unreadBadge(Mono.error(new TypeError('a bug')))).verifyError(TypeError));

  test('stays empty when the count is', () => playOut(() => yours.unreadBadge(Mono.empty())).verifyComplete());
});

describe('radioWithBackup', () => {
  const lost = new Error('signal lost');

  test('carries on with the backup for that error', async () => {
    const [first, second] = [faker.music.songName(), faker.music.songName()];
    const backup = (error: Error) => Flux.just(`Sorry: ${error.message}`, second);
    await playOut(() => yours.radioWithBackup(failingAfter(lost, first), backup))
      .expectNext(first, 'Sorry: signal lost', second)
      .verifyComplete();
  });

  test('does not call the backup unless the live feed fails', async () => {
    const backup = vi.fn(() => Flux.just('a tape'));
    for (const songs of [['Morning', 'Noon'], []]) {
      await playOut(() => yours.radioWithBackup(Flux.fromArray(songs), backup))
        .expectNextSequence(songs)
        .verifyComplete();
    }
    expect(backup.mock.calls.length, 'calls to backup').toBe(0);
  });

  test('fails if the backup does', async () => {
    const backup = vi.fn(() => Flux.error<string>(new Error('tape jammed')));
    await playOut(() => yours.radioWithBackup(Flux.error(lost), backup)).verifyErrorMessage('tape jammed');
    expect(backup.mock.calls.length, 'calls to backup').toBe(1);
  });
});

describe('openInvoice', () => {
  test('emits the invoice', async () => {
    const id = faker.number.int(9999);
    await playOut(() => yours.openInvoice(id, (asked) => Mono.just(`invoice ${asked}`)))
      .expectNext(`invoice ${id}`)
      .verifyComplete();
  });

  test('is empty when the invoice is not found', () =>
    playOut(() => yours.openInvoice(7, () => Mono.error(new NotFoundError('404')))).verifyComplete());

  test('wraps any other error, and keeps it as the cause', async () => {
    for (const cause of [new UnavailableError('503'), new TypeError('a bug')]) {
      const id = faker.number.int(9999);
      await playOut(() => yours.openInvoice(id, () => Mono.error(cause))).verifyErrorSatisfies((error) => {
        expect(error.message).toBe(`Could not load invoice ${id}`);
        expect(error.cause, 'the cause').toBe(cause);
      });
    }
  });
});

describe('galleryThumbnails', () => {
  const render = (photo: string) =>
    photo.endsWith('.bad') ? after<string>(10, new Error('corrupt')) : after(100, `small ${photo}`);

  test('gives a placeholder for each broken photo, and goes on in order', async () => {
    const [first, second] = [`${faker.word.noun()}.jpg`, `${faker.word.noun()}.png`];
    await playOut(() => yours.galleryThumbnails(Flux.just(first, 'a.bad', second, 'b.bad'), render))
      .expectNext(`small ${first}`, 'placeholder', `small ${second}`, 'placeholder')
      .verifyComplete();
  });

  test('fails when the list of photos does', () =>
    playOut(() =>
      yours.galleryThumbnails(
        timeline([
          [0, 'cat.jpg'],
          [500, new Error('album gone')],
        ]),
        render,
      ),
    )
      .expectNext('small cat.jpg')
      .verifyErrorMessage('album gone'));
});

describe('payOrRelease', () => {
  const declined = new Error('card declined');
  const step = (millis: number, failure?: Error) => pretendMono(() => after<void>(millis, failure));

  test('charges after reserving, and keeps the seat', async () => {
    const [receipt, release] = [faker.string.alphanumeric(8), step(30)];
    await verifyTimeline(() => yours.payOrRelease(after(100), after(200, receipt), release()), [[300, receipt]]);
    expect(release.calls.length, 'releases').toBe(0);
  });

  test.each([
    ['succeeds', undefined],
    ['fails too', new Error('release failed')],
  ])("fails with the charge's error after a release that %s", async (_, failure) => {
    const release = step(30, failure);
    await verifyTimeline(() => yours.payOrRelease(after(100), after(200, declined), release()), [[330, declined]]);
    expect(release.calls.length, 'releases').toBe(1);
  });

  test('neither charges nor releases when the reservation fails', async () => {
    const [charge, release] = [pretendMono(() => Mono.just('receipt')), step(30)];
    await playOut(() => yours.payOrRelease(after(100, new Error('sold out')), charge(), release())).verifyErrorMessage(
      'sold out',
    );
    expect({ charges: charge.calls.length, releases: release.calls.length }).toEqual({ charges: 0, releases: 0 });
  });
});

describe('closeShop', () => {
  const [jammed, stuck] = [new Error('till jammed'), new Error('shutter stuck')];

  test('runs the later chores after a failure, and then fails with it', async () => {
    const report = faker.word.verb();
    await verifyTimeline(
      () => yours.closeShop([after(300, 'swept'), after(200, jammed), after(100, report)]),
      [
        [300, 'swept'],
        [600, report],
        [600, jammed],
      ],
    );
  });

  test('reports several failures together', () =>
    playOut(() => yours.closeShop([after(10, jammed), after(20, 'swept'), after(30, stuck), after(40, 'locked')]))
      .expectNext('swept', 'locked')
      .verifyErrorSatisfies((error) => {
        expect(error).toBeInstanceOf(CompositeError);
        expect(Exceptions.unwrapMultiple(error)).toEqual([jammed, stuck]);
      }));

  test('completes when nothing fails', () =>
    verifyTimeline(
      () => yours.closeShop([after(10, 'swept'), after(20, 'locked')]),
      [
        [10, 'swept'],
        [30, 'locked'],
      ],
    ));
});

describe('skipGarbled', () => {
  const library = (...lines: string[]) =>
    Flux.fromArray(lines).map((line) => {
      if (line === 'overheated') throw new RangeError('the sensor has overheated');
      if (!/^\d+$/.test(line)) throw new SyntaxError('not a reading');
      return Number(line);
    });

  test('skips and reports each garbled line', async () => {
    const [reading, noise] = [faker.number.int(99), faker.string.alpha(4)];
    const reported: unknown[] = [];
    await playOut(() =>
      yours.skipGarbled(library('18', noise, `${reading}`, '#?', '21'), (line) => reported.push(line)),
    )
      .expectNext(18, reading, 21)
      .verifyComplete();
    expect(reported, 'what was reported').toEqual([noise, '#?']);
  });

  test('fails on an error of another class', () =>
    playOut(() => yours.skipGarbled(library('18', 'overheated', '21'), () => {}))
      .expectNext(18)
      .verifyError(RangeError));
});

describe('searchArchives', () => {
  const [offline, damaged] = [new Error('offline'), new Error('damaged')];

  test.each([
    ['the recent archive fails', offline, undefined],
    ['the old archive fails', undefined, damaged],
    ['both fail', offline, damaged],
    ['neither fails', undefined, undefined],
  ])('gives every hit and reports every error when %s', async (_, recentError, oldError) => {
    const [newer, older] = [`new ${faker.word.noun()}`, `old ${faker.word.noun()}`];
    const archive = (millis: number, hit: string, error?: Error) =>
      after(millis, hit).concatWith(after<string>(10, error));
    const reported: Error[] = [];
    await playOut(() =>
      yours.searchArchives(archive(200, newer, recentError), archive(50, older, oldError), (error) =>
        reported.push(error),
      ),
    )
      .expectNext(newer, older)
      .verifyComplete();
    const errors = [recentError, oldError].filter(Boolean);
    expect(reported.length, 'errors reported').toBe(errors.length);
    expect(reported, 'errors reported').toEqual(expect.arrayContaining(errors));
  });
});

describe('scanBasket', () => {
  function decode(scan: string): number {
    if (scan.includes('~')) throw new Error('smudged');
    return Number(scan);
  }
  /** Codes below 100 are in the catalogue, and the higher the code, the longer the search. */
  const label = (code: number) =>
    after(code, code)
      .map((found) => {
        if (found >= 100) throw new NotFoundError('no such product');
        return `product ${found}`;
      })
      .onErrorReturn('unknown item');

  test('keeps the unknown items, in order', async () => {
    const code = faker.number.int({ min: 1, max: 99 });
    await playOut(() => yours.scanBasket(Flux.just('12', '404', `${code}`), decode, label))
      .expectNext('product 12', 'unknown item', `product ${code}`)
      .verifyComplete();
  });

  test('still skips smudged scans', () =>
    playOut(() => yours.scanBasket(Flux.just('1~', '12', '~~', '34'), decode, label))
      .expectNext('product 12', 'product 34')
      .verifyComplete());
});
