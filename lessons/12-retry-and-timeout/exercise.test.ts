import { Duration, Flux, IllegalStateError, Mono, TimeoutError } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { after, faker, NotFoundError, now, pretendMono, UnavailableError, verifyTimeline } from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import * as yours from './exercise.ts';

const ms = Duration.ofMillis;
const busy = new UnavailableError('busy');
const gone = new NotFoundError('gone');

/** A service that takes 100 ms over each answer in turn, and sticks to the last. `undefined` is an empty answer. */
const answering = (...answers: (string | Error | undefined)[]) =>
  pretendMono((_: void, attempt) => after<string>(100, answers[Math.min(attempt, answers.length) - 1]));

describe('threeAttempts', () => {
  test('emits the answer of the first attempt that succeeds', async () => {
    for (const failures of [[], [busy], [busy, gone]]) {
      const answer = faker.word.noun();
      const call = answering(...failures, answer);
      await verifyTimeline(() => yours.threeAttempts(call()), [[100 * (failures.length + 1), answer]]);
    }
  });

  test("fails with the third attempt's error", () =>
    verifyTimeline(() => yours.threeAttempts(answering(busy, busy, gone, 'a fourth attempt')()), [[300, gone]]));
});

describe('fetchForecast', () => {
  function server(failures: number, forecast: string) {
    let requests = 0;
    return vi.fn(async () => {
      if (++requests <= failures) throw new UnavailableError(`request ${requests} failed`);
      return forecast;
    });
  }

  test('sends the request again until it succeeds', async () => {
    for (const failures of [1, 3]) {
      const forecast = faker.word.adjective();
      const request = server(failures, forecast);
      await StepVerifier.create(yours.fetchForecast(request)).expectNext(forecast).verifyComplete();
      expect(request).toHaveBeenCalledTimes(failures + 1);
    }
  });

  test('gives up after 3 retries', () =>
    StepVerifier.create(yours.fetchForecast(server(4, 'sunny'))).verifyErrorMessage('request 4 failed'));

  test('sends nothing before subscription', () => {
    const request = server(0, 'sunny');
    yours.fetchForecast(request);
    expect(request.mock.calls.length, 'requests during assembly').toBe(0);
  });
});

describe('sendNewsletter', () => {
  const mailer = (failures: Record<string, number>) =>
    pretendMono((address: string, attempt) =>
      after<string>(100, attempt <= (failures[address] ?? 0) ? busy : `sent to ${address}`),
    );
  const script = (addresses: string[], send: (address: string) => Mono<string>) =>
    StepVerifier.withVirtualTime(() => yours.sendNewsletter(Flux.fromArray(addresses), send)).thenAwait(ms(60_000));

  test('retries only the address that failed, one sending at a time', async () => {
    const first = faker.internet.exampleEmail();
    const send = mailer({ bo: 2, cy: 1 });
    await script([first, 'bo', 'cy'], send).expectNext(`sent to ${first}`, 'sent to bo', 'sent to cy').verifyComplete();
    expect(send.inputs, 'sendings').toEqual([first, 'bo', 'bo', 'bo', 'cy', 'cy']);
    expect(send.mostAtOnce, 'sendings at once').toBe(1);
  });

  test('fails when an address has used up its retries', async () => {
    const send = mailer({ bo: 3 });
    await script(['ann', 'bo', 'cy'], send).expectNext('sent to ann').verifyError(UnavailableError);
    expect(send.inputs, 'sendings').toEqual(['ann', 'bo', 'bo', 'bo']);
  });
});

describe('rateOrStale', () => {
  test('cancels a slow answer at the limit, and follows the stale rate', async () => {
    for (const limit of [200, faker.number.int({ min: 300, max: 900 })]) {
      const [live, rate] = [pretendMono(() => after(limit + 1, 0.5)), faker.number.int({ min: 2, max: 99 })];
      await verifyTimeline(() => yours.rateOrStale(live(), ms(limit), after(20, rate)), [[limit + 20, rate]]);
      expect(
        live.calls.map((call) => call.outcome),
        'the live call',
      ).toEqual(['cancelled']);
    }
  });

  test('leaves the stale rate alone when the live one is in time', async () => {
    const [stale, rate] = [pretendMono(() => Mono.just(0.5)), faker.number.int({ min: 2, max: 99 })];
    await verifyTimeline(() => yours.rateOrStale(after(199, rate), ms(200), stale()), [[199, rate]]);
    expect(stale.calls.length, 'calls for the stale rate').toBe(0);
  });

  test('passes a failure on', () =>
    verifyTimeline(() => yours.rateOrStale(after(50, gone), ms(200), Mono.just(0.5)), [[50, gone]]));

  test('stays empty', () => verifyTimeline(() => yours.rateOrStale(after(50), ms(200), Mono.just(0.5)), [], 50));
});

describe('patientLookup', () => {
  test('drops each slow attempt after a second, and tries again', async () => {
    const answer = faker.location.city();
    const lookup = pretendMono((_: void, attempt) => (attempt < 3 ? after(1001, 'too late') : after(999, answer)));
    await verifyTimeline(() => yours.patientLookup(lookup()), [[2999, answer]]);
  });

  test('gives up after 3.5 seconds in all', async () => {
    const lookup = pretendMono(() => Mono.never());
    await StepVerifier.withVirtualTime(() => yours.patientLookup(lookup()))
      .thenAwait(ms(60_000))
      .verifyErrorSatisfies((error) => {
        expect(error).toBeInstanceOf(TimeoutError);
        expect(now(), 'the time of the failure').toBe(3500);
      });
    expect(lookup.startTimes, 'when the attempts began').toEqual([0, 1000, 2000, 3000]);
  });

  test('fails with the last error after 4 quick retries', () =>
    verifyTimeline(
      () => yours.patientLookup(answering(busy, busy, busy, busy, gone, 'a sixth attempt')()),
      [[500, gone]],
    ));
});

describe('politeRetry', () => {
  /** Runs one client to its end. Its times are random, so the tests compare facts about them. */
  async function client(...answers: (string | Error)[]) {
    const clock = VirtualTimeScheduler.getOrSet();
    const call = answering(...answers);
    const heard: unknown[] = [];
    yours.politeRetry(call()).subscribe(
      (value) => heard.push(value),
      (error) => heard.push(error),
    );
    await clock.advanceTimeBy(Duration.ofMinutes(2));
    const waits = call.calls.slice(1).map(({ startedAt }, index) => startedAt - call.calls[index].startedAt - 100);
    return { heard, waits };
  }
  async function waitsOfManyClients(): Promise<number[][]> {
    const all = [];
    for (let count = 0; count < 40; count++) all.push((await client(busy)).waits);
    return all;
  }

  test('emits the answer once the service is back', async () => {
    const answer = faker.word.noun();
    expect((await client(busy, busy, answer)).heard).toEqual([answer]);
  });

  test('fails after 5 retries', async () => {
    const { heard, waits } = await client(busy);
    expect(waits.length, 'retries').toBe(5);
    expect(heard).toEqual([expect.any(Error)]);
  });

  test('does not retry any other error', async () => {
    for (const error of [gone, new TypeError('a bug')]) {
      const { heard, waits } = await client(error);
      expect(waits.length, `retries after a ${error.name}`).toBe(0);
      expect(heard).toEqual([error]);
    }
  });

  test('waits 1, 2, 4, 5 and 5 seconds, give or take 20%, and never more than 5', async () => {
    const clients = await waitsOfManyClients();
    const strays = [1000, 2000, 4000, 5000, 5000].flatMap((due, index) => {
      const [least, most] = [0.8 * due, Math.min(5000, 1.2 * due)];
      const fits = clients.every((waits) => waits[index] >= least && waits[index] <= most);
      return fits ? [] : [`wait ${index + 1} is not always ${least} to ${most} ms`];
    });
    expect(strays, 'waits that stray').toEqual([]);
  });

  test('does not bring all clients back at the same moment', async () => {
    const secondWaits = new Set((await waitsOfManyClients()).map((waits) => waits[1]));
    expect(secondWaits.size, 'different waits among 40 clients').toBeGreaterThan(1);
  });
});

describe('stockOrUnknown', () => {
  test('emits unknown when the last attempt finds the service unavailable', () =>
    verifyTimeline(() => yours.stockOrUnknown(answering(gone, busy, busy, 'a fourth attempt')()), [[2300, 'unknown']]));

  test('emits the stock when a retry succeeds', async () => {
    const stock = `${faker.number.int(99)} left`;
    await verifyTimeline(() => yours.stockOrUnknown(answering(busy, stock)()), [[1200, stock]]);
  });

  test('fails with any other last error, unwrapped', () =>
    verifyTimeline(() => yours.stockOrUnknown(answering(busy, busy, gone)()), [[2300, gone]]));
});

describe('awaitExport', () => {
  test('asks again after each pause, until the link is there', async () => {
    for (const pause of [500, faker.number.int({ min: 6, max: 30 }) * 100]) {
      const address = faker.system.filePath();
      const link = answering(undefined, undefined, address);
      await verifyTimeline(() => yours.awaitExport(link(), ms(pause), 3), [[2 * pause + 300, address]]);
      expect(link.calls.length, 'asks').toBe(3);
    }
  });

  test('fails after the last empty answer', async () => {
    for (const mostAsks of [2, faker.number.int({ min: 3, max: 8 })]) {
      const link = answering(undefined);
      await StepVerifier.withVirtualTime(() => yours.awaitExport(link(), ms(500), mostAsks))
        .thenAwait(ms(60_000))
        .verifyError(IllegalStateError);
      expect(link.calls.length, 'asks').toBe(mostAsks);
    }
  });

  test('fails when an ask does', () =>
    verifyTimeline(() => yours.awaitExport(answering(undefined, gone)(), ms(500), 5), [[700, gone]]));
});

describe('trackDelivery', () => {
  test('emits each change as it is seen, and stops after delivered', async () => {
    const [depot, pause] = [`at ${faker.location.city()}`, faker.number.int({ min: 5, max: 30 }) * 100];
    const status = answering(depot, depot, 'on the van', depot, 'delivered');
    const poll = (index: number) => 100 + index * (100 + pause);
    await verifyTimeline(
      () => yours.trackDelivery(status(), ms(pause)),
      [
        [poll(0), depot],
        [poll(2), 'on the van'],
        [poll(3), depot],
        [poll(4), 'delivered'],
      ],
    );
    expect(status.calls.length, 'asks').toBe(5);
  });

  test('gives each poll two retries of its own', () =>
    verifyTimeline(
      () => yours.trackDelivery(answering(busy, busy, 'packed', busy, busy, 'delivered')(), ms(1000)),
      [
        [300, 'packed'],
        [1600, 'delivered'],
      ],
    ));

  test('fails when one poll fails three times', () =>
    verifyTimeline(
      () => yours.trackDelivery(answering('packed', busy, busy, gone, 'delivered')(), ms(1000)),
      [
        [100, 'packed'],
        [1400, gone],
      ],
    ));
});
