import { Duration, Flux, Mono, TimeoutError } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import {
  after,
  faker,
  NotFoundError,
  now,
  passTime,
  pretendFlux,
  timeline,
  tuneIn,
  UnavailableError,
  verifyTimeline,
} from 'fluxlings/util';
import { describe, expect, test, vi } from 'vitest';
import {
  adaptivePoller,
  askService,
  forgivingCall,
  paddedRound,
  pollPeriod,
  slowingPoll,
  steadyPoll,
  untilFinished,
} from './exercise.ts';

const seconds = (count) => Duration.ofSeconds(count);
const startsOf = (service) => service.startTimes.map((millis) => millis / 1000);
const every = (step, from, to) => Array.from({ length: (to - from) / step }, (_, index) => from + index * step);

/** Calls that take these many seconds, the last length repeating, and answer with their number. */
const callsTaking = (...lengths) => pretendFlux((_, call) => after(1000 * (lengths[call - 1] ?? lengths.at(-1)), call));

/** Subscribes to a poller and lets `count` seconds of virtual time pass. */
async function runFor(count, build, demand = Infinity) {
  VirtualTimeScheduler.getOrSet();
  const listener = tuneIn(build(), demand);
  await passTime(count * 1000);
  return listener;
}

describe('pollPeriod', () => {
  const periodsAt = (...ages) => ages.map((age) => pollPeriod(Duration.ofMillis(age)).toMillis() / 1000);
  const between = (min, max) => faker.number.int({ min, max });

  test('is 10 seconds under 5 minutes', () => {
    expect(
      periodsAt(0, between(1, 299_000), 299_999),
      'the periods in seconds, from the youngest age to the oldest',
    ).toEqual([10, 10, 10]);
  });

  test('is 30 seconds from 5 minutes until 15', () => {
    expect(
      periodsAt(300_000, between(600_001, 899_000), 899_999),
      'the periods in seconds, from the youngest age to the oldest',
    ).toEqual([30, 30, 30]);
  });

  test('is 1 minute from 15 minutes on', () => {
    expect(
      periodsAt(900_000, between(900_001, 86_400_000)),
      'the periods in seconds, from the youngest age to the oldest',
    ).toEqual([60, 60]);
  });
});

describe('askService', () => {
  test('emits a plain value, whatever it is', async () => {
    for (const value of [faker.word.noun(), 0, false, ['an', 'array']]) {
      await StepVerifier.create(askService(() => value))
        .expectNext(value)
        .verifyComplete();
    }
  });

  test('follows a Mono or a Flux', async () => {
    const status = faker.word.adjective();
    await StepVerifier.create(askService(() => Mono.just(status)))
      .expectNext(status)
      .verifyComplete();
    await StepVerifier.create(askService(() => Flux.just('queued', status)))
      .expectNext('queued', status)
      .verifyComplete();
  });

  test('is empty for undefined', async () => {
    await StepVerifier.create(askService(() => undefined)).verifyComplete();
  });

  test('calls the service once for each subscriber, and not before', async () => {
    let calls = 0;
    const answers = askService(() => ++calls);
    expect(calls, 'calls during assembly').toBe(0);
    await StepVerifier.create(answers).expectNext(1).verifyComplete();
    await StepVerifier.create(answers).expectNext(2).verifyComplete();
  });

  test('fails when the service throws', async () => {
    const answers = askService(() => {
      throw new Error('no such job');
    });
    await StepVerifier.create(answers).verifyErrorMessage('no such job');
  });
});

describe('paddedRound', () => {
  test('passes values on at once, and lasts the period when the call is quick', async () => {
    const period = faker.number.int({ min: 5, max: 30 });
    const answers = [
      [1000, 'queued'],
      [3000, faker.word.adjective()],
    ];
    const call = pretendFlux(() => timeline(answers));
    await verifyTimeline(() => paddedRound(call(), seconds(period)), answers, period * 1000);
    expect(call.calls).toHaveLength(1);
  });

  test('lasts as long as the call when the call is slow', async () => {
    await verifyTimeline(() => paddedRound(after(14_000, 'running').flux(), seconds(10)), [[14_000, 'running']]);
  });

  test('lasts the period when the call is empty', async () => {
    await verifyTimeline(() => paddedRound(Flux.empty(), seconds(7)), [], 7000);
  });

  test('fails as soon as the call does', async () => {
    const failure = [[2000, new Error('no such job')]];
    await verifyTimeline(() => paddedRound(timeline(failure), seconds(10)), failure);
  });
});

describe('steadyPoll', () => {
  test('starts the next call when a slow one ends, and counts from there', async () => {
    const call = callsTaking(2, 35, 1);
    const listener = await runFor(70, () => steadyPoll(call(), seconds(10)));
    expect(startsOf(call), 'the seconds at which calls start, when the second takes 35').toEqual([0, 10, 45, 55, 65]);
    expect(listener.values).toEqual([1, 2, 3, 4, 5]);
  });

  test('keeps the period, and passes each answer on as it comes', async () => {
    const period = faker.number.int({ min: 5, max: 30 });
    await verifyTimeline(
      () => steadyPoll(callsTaking(3)(), seconds(period)).take(3),
      [0, 1, 2].map((round) => [(round * period + 3) * 1000, round + 1]),
    );
  });

  test('goes on after an empty call, and ends with a failed one', async () => {
    const error = new Error('no such job');
    const call = pretendFlux((_, attempt) => after(1000, attempt < 3 ? undefined : error));
    await verifyTimeline(() => steadyPoll(call(), seconds(10)), [[21_000, error]]);
  });
});

describe('slowingPoll', () => {
  const twoSpeeds = (slow) => (age) => seconds(age.toMillis() < 30_000 ? 10 : slow);

  test('chooses each period from the time since the first call', async () => {
    const slow = faker.number.int({ min: 20, max: 50 });
    const call = callsTaking(3);
    const listener = await runFor(35 + 2 * slow, () => slowingPoll(call(), twoSpeeds(slow)));
    expect(startsOf(call), 'the seconds at which calls start').toEqual([0, 10, 20, 30, 30 + slow, 30 + 2 * slow]);
    expect(listener.values).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test('counts slow calls toward the age, and does not overlap them', async () => {
    const call = callsTaking(32, 1);
    await runFor(80, () => slowingPoll(call(), twoSpeeds(20)));
    expect(startsOf(call), 'the seconds at which calls start, when the first takes 32').toEqual([0, 32, 52, 72]);
  });

  test('gives each subscriber an age of its own', async () => {
    VirtualTimeScheduler.getOrSet();
    const call = callsTaking(1);
    const poller = slowingPoll(call(), twoSpeeds(60));
    await runFor(25, () => poller);
    await runFor(50, () => poller);
    expect(startsOf(call), 'the calls of subscribers that came at 0 s and 25 s').toEqual([
      0, 10, 20, 25, 30, 35, 45, 55,
    ]);
  });
});

describe('untilFinished', () => {
  test('ends with the first status that is not still going, and cancels the source', async () => {
    const goal = faker.number.int({ min: 3, max: 6 });
    const progress = every(1, 1, 10).map((step) => [step * 1000, step]);
    const statuses = pretendFlux(() => timeline(progress));
    await verifyTimeline(() => untilFinished(statuses(), (step) => step < goal), progress.slice(0, goal));
    expect(statuses.calls).toMatchObject([{ outcome: 'cancelled' }]);
  });

  test('emits just one status when the job is over already', async () => {
    await StepVerifier.create(untilFinished(Flux.just('done', 'done'), () => false))
      .expectNext('done')
      .verifyComplete();
  });
});

describe('forgivingCall', () => {
  test('leaves a good call alone', async () => {
    const answers = [
      [1000, 'queued'],
      [2000, faker.word.adjective()],
    ];
    await verifyTimeline(() => forgivingCall(timeline(answers), seconds(5)), answers);
  });

  test('completes when the service is unavailable', async () => {
    const call = timeline([
      [1000, 'queued'],
      [2000, new UnavailableError('busy')],
    ]);
    await verifyTimeline(() => forgivingCall(call, seconds(5)), [[1000, 'queued']], 2000);
  });

  test('lets other errors through', async () => {
    for (const error of [
      new NotFoundError('no such job'),
      new TimeoutError('the job timed out'),
      new TypeError('a bug'),
    ]) {
      await verifyTimeline(() => forgivingCall(timeline([[1000, error]]), seconds(5)), [[1000, error]]);
    }
  });

  test('cuts the call off at the limit, even if values keep coming', async () => {
    const limit = faker.number.int({ min: 4100, max: 5900 });
    const trickle = [2000, 4000, 6000, 8000].map((millis) => [millis, 'running']);
    const call = pretendFlux(() => timeline(trickle, Infinity));
    await verifyTimeline(() => forgivingCall(call(), Duration.ofMillis(limit)), trickle.slice(0, 2), limit);
    expect(call.calls).toMatchObject([{ outcome: 'cancelled' }]);
  });
});

describe('adaptivePoller', () => {
  const always = () => true;
  const notDone = (status) => status !== 'done';

  test('follows the schedule for an hour, however long the calls take', async () => {
    const service = callsTaking(faker.number.int({ min: 1, max: 9 }));
    await runFor(3599, () => adaptivePoller(service, always));
    expect(startsOf(service), 'the seconds at which calls start').toEqual([
      ...every(10, 0, 300),
      ...every(30, 300, 900),
      ...every(60, 900, 3600),
    ]);
  });

  test('takes values, Monos and Fluxes, and stops at the final status', async () => {
    const status = faker.word.adjective().toUpperCase();
    const answers = ['queued', undefined, after(2000, status), Flux.just('packing', 'done', 'archived')];
    const service = vi.fn(() => answers.shift());
    await verifyTimeline(
      () => adaptivePoller(service, notDone),
      [
        [0, 'queued'],
        [22_000, status],
        [30_000, 'packing'],
        [30_000, 'done'],
      ],
    );
    expect(service).toHaveBeenCalledTimes(4);
  });

  test('outlasts a call that is unavailable and one that hangs', async () => {
    const service = pretendFlux(
      (_, call) => [after(1000, new UnavailableError('busy')), Mono.never()][call - 1] ?? after(1000, 'done'),
    );
    await verifyTimeline(() => adaptivePoller(service, notDone), [[131_000, 'done']]);
    expect(startsOf(service), 'the seconds at which calls start').toEqual([0, 10, 130]);
    expect(service.mostAtOnce, 'calls at once').toBe(1);
  });

  test('ends with any other error', async () => {
    const error = new NotFoundError('no such job');
    await verifyTimeline(() => adaptivePoller(() => after(1000, error), always), [[1000, error]]);
  });

  test('starts young for each subscriber, and stops on cancel', async () => {
    VirtualTimeScheduler.getOrSet();
    const times = [];
    const poller = adaptivePoller(() => after(1000, times.push(now() / 1000)), always);
    for (let subscriber = 0; subscriber < 2; subscriber++) {
      (await runFor(25, () => poller)).cancel();
      await passTime(975_000);
    }
    expect(times, 'the calls of two subscribers that each stayed for 25 s').toEqual([0, 10, 20, 1000, 1010, 1020]);
  });

  test('survives a subscriber that requests nothing for an hour', async () => {
    const service = callsTaking(1);
    const listener = await runFor(3600, () => adaptivePoller(service, always), 1);
    listener.request(2);
    await passTime(180_000);
    expect({ answers: listener.values.length, state: listener.state }).toEqual({ answers: 3, state: 'open' });
  });
});
