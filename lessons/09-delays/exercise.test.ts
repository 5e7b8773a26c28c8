import { Duration, Flux, Mono, Schedulers } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { after, faker, pretendFlux, pretendMono, timeline, verifyTimeline } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import * as yours from './exercise.ts';

const ms = Duration.ofMillis;
const someMillis = () => faker.number.int({ min: 6, max: 30 }) * 100;

describe('reminderAfter', () => {
  test('emits the text when the wait is over', async () => {
    for (const wait of [500, someMillis()]) {
      const text = faker.word.verb();
      await verifyTimeline(() => yours.reminderAfter(text, ms(wait)), [[wait, text]]);
    }
  });

  test('starts the wait afresh for each subscriber', () =>
    verifyTimeline(() => {
      const reminder = yours.reminderAfter('stretch', ms(500));
      return Flux.concat(reminder, reminder);
    }, [
      [500, 'stretch'],
      [1000, 'stretch'],
    ]));
});

describe('typewriter', () => {
  test('spaces out letters that arrive together', async () => {
    const [letters, keystroke] = [[...faker.string.alpha(4)], someMillis()];
    await verifyTimeline(
      () => yours.typewriter(Flux.fromArray(letters), ms(keystroke)),
      letters.map((letter, index) => [(index + 1) * keystroke, letter]),
    );
  });

  test('takes a whole keystroke over a letter that arrives late', () =>
    verifyTimeline(
      () =>
        yours.typewriter(
          timeline([
            [0, 'a'],
            [450, 'b'],
            [460, 'c'],
          ]),
          ms(100),
        ),
      [
        [100, 'a'],
        [550, 'b'],
        [650, 'c'],
      ],
    ));
});

describe('broadcastDelay', () => {
  test('shifts every line by the lag, and keeps the gaps', async () => {
    for (const lag of [500, someMillis()]) {
      const lines = [100, 150, 200, 4000].map((at) => [at, faker.word.interjection()] as const);
      await verifyTimeline(
        () => yours.broadcastDelay(timeline(lines), ms(lag)),
        lines.map(([at, line]) => [at + lag, line]),
      );
    }
  });

  test('listens to the studio from the start', async () => {
    const studio = pretendFlux(() => after(100, 'Hello'));
    await verifyTimeline(() => yours.broadcastDelay(studio(), ms(700)), [[800, 'Hello']]);
    expect(studio.startTimes, 'when the studio was subscribed to').toEqual([0]);
  });
});

describe('undoableSend', () => {
  test('sends when the grace period is over', async () => {
    for (const grace of [500, someMillis()]) {
      const receipt = faker.string.alphanumeric(6);
      const send = pretendMono(() => after(50, receipt));
      await verifyTimeline(() => yours.undoableSend(send(), ms(grace)), [[grace + 50, receipt]]);
      expect(send.startTimes, 'when the email was sent').toEqual([grace]);
    }
  });

  test('sends nothing if the subscriber cancels in time', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const send = pretendMono(() => Mono.just('sent'));
    const subscription = yours.undoableSend(send(), ms(5000)).subscribe();
    await clock.advanceTimeBy(ms(4999));
    subscription.dispose();
    await clock.advanceTimeBy(ms(5000));
    expect(send.calls.length, 'emails sent').toBe(0);
  });

  test('fails if the sending does', async () => {
    const bounce = new Error('no such address');
    await verifyTimeline(() => yours.undoableSend(after(50, bounce), ms(500)), [[550, bounce]]);
  });
});

describe('queryWhenReady', () => {
  test.each([
    [
      'emits and never completes',
      (at) =>
        timeline(
          [
            [at, 'up'],
            [at + 200, 'still up'],
          ],
          Infinity,
        ),
    ],
    ['only completes', (at) => timeline([], at)],
  ])('runs the query once, on time, for a driver that %s', async (_, ready) => {
    const [at, row] = [someMillis(), faker.person.firstName()];
    const query = pretendFlux(() =>
      timeline([
        [10, row],
        [20, 'last row'],
      ]),
    );
    await verifyTimeline(
      () => yours.queryWhenReady(query(), ready(at)),
      [
        [at + 10, row],
        [at + 20, 'last row'],
      ],
    );
    expect(query.startTimes, 'when the query ran').toEqual([at]);
  });

  test('fails without running the query if the database does not come up', async () => {
    const refused = new Error('connection refused');
    const query = pretendFlux(() => Flux.just('row'));
    await verifyTimeline(() => yours.queryWhenReady(query(), timeline([[300, refused]])), [[300, refused]]);
    expect(query.calls.length, 'queries run').toBe(0);
  });
});

describe('auditedPayments', () => {
  test('passes each payment on when its audit completes, one audit at a time', async () => {
    const [large, small] = [faker.number.int({ min: 500, max: 900 }), faker.number.int({ min: 1, max: 99 })];
    const audit = pretendFlux((payment: number) =>
      payment === large
        ? timeline(
            [
              [100, 'opened'],
              [200, 'signed'],
            ],
            300,
          )
        : timeline<string>([], 50),
    );
    await verifyTimeline(
      () => yours.auditedPayments(Flux.just(large, small), audit),
      [
        [300, large],
        [350, small],
      ],
    );
    expect(audit.inputs, 'payments audited').toEqual([large, small]);
  });

  test('fails when an audit does', async () => {
    const fraud = new Error('suspected fraud');
    const audit = (payment: number) => after<string>(100, payment === 20 ? fraud : undefined).flux();
    await verifyTimeline(
      () => yours.auditedPayments(Flux.just(10, 20, 30), audit),
      [
        [100, 10],
        [200, fraud],
      ],
    );
  });
});

describe('slowSignIn', () => {
  test('answers a wrong password only after the pause', async () => {
    const pause = someMillis();
    const check = pretendMono(() => after<string>(40));
    await verifyTimeline(() => yours.slowSignIn(check(), ms(pause)), [], 40 + pause);
    expect(check.startTimes, 'when the check ran').toEqual([0]);
  });

  test('answers a right password after the same pause', async () => {
    const name = faker.person.firstName();
    await verifyTimeline(() => yours.slowSignIn(after(40, name), ms(500)), [[540, name]]);
  });

  test('passes a failure on without a pause', async () => {
    const down = new Error('the directory is down');
    await verifyTimeline(() => yours.slowSignIn(after(40, down), ms(500)), [[40, down]]);
  });
});

describe('printOn', () => {
  test('emits on the given scheduler', async () => {
    await StepVerifier.withVirtualTime(() =>
      yours
        .printOn(Flux.just('cover', 'index'), ms(100), Schedulers.newSingle('printer'))
        .map((page) => `${page} on ${Schedulers.currentThreadName().replace(/-\d+$/, '')}`),
    )
      .thenAwait(ms(1000))
      .expectNext('cover on printer', 'index on printer')
      .verifyComplete();
  });

  test('pauses before each page', async () => {
    const [pages, pause] = [faker.helpers.multiple(() => faker.word.noun(), { count: 3 }), someMillis()];
    await verifyTimeline(
      () => yours.printOn(Flux.fromArray(pages), ms(pause), Schedulers.single()),
      pages.map((page, index) => [(index + 1) * pause, page]),
    );
  });
});

describe('slowBuildSteps', () => {
  test('reports the steps that took longer than the limit', async () => {
    const [limit, name] = [someMillis(), faker.hacker.verb()];
    const steps = [
      [100, 'fetch'],
      [limit + 101, name],
      [2 * limit + 101, 'lint'],
      [5 * limit + 101, 'pack'],
    ] as const;
    await verifyTimeline(
      () => yours.slowBuildSteps(timeline<string>(steps), ms(limit)),
      [
        [limit + 101, `${name} took ${limit + 1} ms`],
        [5 * limit + 101, `pack took ${3 * limit} ms`],
      ],
    );
  });

  test('times the first step from the subscription', () =>
    verifyTimeline(
      () => yours.slowBuildSteps(timeline([[300, 'compile']]), ms(200)).delaySubscription(ms(1000)),
      [[1300, 'compile took 300 ms']],
    ));
});

describe('readOnTheBeat', () => {
  test('starts a reading at once and then on every beat, however long each takes', async () => {
    for (const takes of [
      [300, 50],
      [100, 450, 20, 300],
    ]) {
      const [period, base] = [someMillis(), faker.number.int(900)];
      const meter = pretendMono((_: void, attempt) => after(takes[attempt - 1] ?? 10, base + attempt));
      await verifyTimeline(
        () => yours.readOnTheBeat(meter(), ms(period), takes.length),
        takes.map((millis, index) => [index * period + millis, base + index + 1]),
      );
    }
  });
});
