import { Flux } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { failingAfter, faker, pretendFlux, someNumber } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  doorChanges,
  lastGoodBuild,
  leaderboardPage,
  mailingList,
  meterReadings,
  parcelJourney,
  runningBalance,
  tidyTags,
  voteTally,
  withinBudget,
} from './exercise.ts';

const offline = new Error('offline');

describe('withinBudget', () => {
  test('keeps the affordable prices, wherever they come', async () => {
    const budget = someNumber();
    await StepVerifier.create(withinBudget(Flux.just(budget - 1, budget + 1, 0, 0, budget * 2, budget), budget))
      .expectNext(budget - 1, 0, 0, budget)
      .verifyComplete();
  });

  test('emits prices as they arrive, and passes an error on', async () => {
    await StepVerifier.create(withinBudget(failingAfter(offline, 2, 9), 5))
      .expectNext(2)
      .verifyErrorMessage('offline');
  });
});

describe('mailingList', () => {
  test.each([undefined, null])('carries on past a customer whose email is %s', async (missing) => {
    const [first, second] = [faker.internet.email(), faker.internet.email()];
    const customers = Flux.just(first, 'none', second).map((email) => ({
      name: faker.person.fullName(),
      email: email === 'none' ? missing : email,
    }));
    await StepVerifier.create(mailingList(customers)).expectNext(first, second).verifyComplete();
  });

  test("passes the source's own error on", async () => {
    await StepVerifier.create(mailingList(failingAfter(offline, { name: 'Ann', email: 'ann@example.com' })))
      .expectNext('ann@example.com')
      .verifyErrorMessage('offline');
  });
});

describe('parcelJourney', () => {
  test('emits from shipped to delivered, and cancels the source', async () => {
    const journey = ['shipped', `in ${faker.location.city()}`, 'packed', 'shipped', 'delivered'];
    const statuses = pretendFlux(() => Flux.just('ordered', 'packed', ...journey, 'rated', 'archived'));
    await StepVerifier.create(parcelJourney(statuses())).expectNextSequence(journey).verifyComplete();
    expect(
      statuses.calls.map((call) => call.outcome),
      'what became of the source',
    ).toEqual(['cancelled']);
  });

  test('completes without waiting for a further status, for each subscriber', async () => {
    const journey = parcelJourney(failingAfter(offline, 'paid', 'shipped', 'delivered'));
    await StepVerifier.create(journey).expectNext('shipped', 'delivered').verifyComplete();
    await StepVerifier.create(journey).expectNext('shipped', 'delivered').verifyComplete();
  });

  test('is empty for a parcel that is never shipped', async () => {
    await StepVerifier.create(parcelJourney(Flux.just('ordered', 'refunded'))).verifyComplete();
  });

  test('pays no attention to a delivery before the shipping', async () => {
    await StepVerifier.create(parcelJourney(Flux.just('delivered', 'returned', 'shipped', 'delivered')))
      .expectNext('shipped', 'delivered')
      .verifyComplete();
  });
});

describe('doorChanges', () => {
  function reportsOf(...states: boolean[]) {
    const start = someNumber();
    return states.map((open, second) => ({ time: start + second, open }));
  }

  test('emits the first report and every change', async () => {
    const reports = reportsOf(false, false, true, true, true, false, true);
    await StepVerifier.create(doorChanges(Flux.fromArray(reports)))
      .expectNext(reports[0], reports[2], reports[5], reports[6])
      .verifyComplete();
  });

  test('starts afresh for each subscriber, and passes an error on', async () => {
    const reports = reportsOf(true, true);
    const changes = doorChanges(failingAfter(offline, ...reports));
    await StepVerifier.create(changes).expectNext(reports[0]).verifyErrorMessage('offline');
    await StepVerifier.create(changes).expectNext(reports[0]).verifyErrorMessage('offline');
  });
});

describe('leaderboardPage', () => {
  const tenNames = () => Array.from({ length: 10 }, () => faker.person.firstName());

  test.each([
    { page: 2, size: 3, ranks: [4, 5, 6] },
    { page: 1, size: 2, ranks: [1, 2] },
    { page: 3, size: 4, ranks: [9, 10] },
  ])('gives page $page, of size $size, to each subscriber', async ({ page, size, ranks }) => {
    const names = tenNames();
    const expected = ranks.map((rank) => `${rank}. ${names[rank - 1]}`);
    const lines = leaderboardPage(Flux.fromArray(names), page, size);
    await StepVerifier.create(lines).expectNextSequence(expected).verifyComplete();
    await StepVerifier.create(lines).expectNextSequence(expected).verifyComplete();
  });

  test('cancels the source once the page is full', async () => {
    const players = pretendFlux(() => Flux.range(1, 1000).map((n) => `player ${n}`));
    await StepVerifier.create(leaderboardPage(players(), 2, 2))
      .expectNextCount(2)
      .verifyComplete();
    expect(
      players.calls.map((call) => call.outcome),
      'what became of the source',
    ).toEqual(['cancelled']);
  });
});

describe('runningBalance', () => {
  test('emits the opening balance and every new one, to each subscriber', async () => {
    const [opening, wage] = [someNumber(), someNumber()];
    const balances = runningBalance(opening, Flux.just(wage, -5, 0));
    const expected = [opening, opening + wage, opening + wage - 5, opening + wage - 5];
    await StepVerifier.create(balances).expectNextSequence(expected).verifyComplete();
    await StepVerifier.create(balances).expectNextSequence(expected).verifyComplete();
  });

  test('emits the opening balance when nothing moves', async () => {
    await StepVerifier.create(runningBalance(0, Flux.empty())).expectNext(0).verifyComplete();
  });

  test('emits balances as they arise, and passes an error on', async () => {
    await StepVerifier.create(runningBalance(7, failingAfter(offline, 3)))
      .expectNext(7, 10)
      .verifyErrorMessage('offline');
  });
});

describe('lastGoodBuild', () => {
  const builds = (firstId: number, ...results: boolean[]) =>
    Flux.fromArray(results.map((passed, offset) => ({ id: firstId + offset, passed })));

  test('is empty when no build passed', async () => {
    await StepVerifier.create(lastGoodBuild(builds(1, false, false))).verifyComplete();
    await StepVerifier.create(lastGoodBuild(Flux.empty())).verifyComplete();
  });

  test('emits the last build that passed', async () => {
    const id = someNumber();
    await StepVerifier.create(lastGoodBuild(builds(id, true, false, true, false)))
      .expectNext(id + 2)
      .verifyComplete();
  });

  test("passes the source's own error on", async () => {
    await StepVerifier.create(lastGoodBuild(failingAfter(offline, { id: 1, passed: false }))).verifyErrorMessage(
      'offline',
    );
  });

  test('goes by the order of arrival, not by the id', async () => {
    await StepVerifier.create(lastGoodBuild(builds(9, true).concatWith(builds(4, true))))
      .expectNext(4)
      .verifyComplete();
  });
});

describe('voteTally', () => {
  test('counts the votes, afresh for each subscriber', async () => {
    const [winner, loser] = faker.helpers.uniqueArray(() => faker.person.firstName(), 2);
    const tally = voteTally(Flux.just(winner, loser, winner, winner));
    const expected = new Map([
      [winner, 3],
      [loser, 1],
    ]);
    await StepVerifier.create(tally).expectNext(expected).as('the first count').verifyComplete();
    await StepVerifier.create(tally).expectNext(expected).as('the second count').verifyComplete();
  });

  test('emits an empty Map when nobody votes', async () => {
    await StepVerifier.create(voteTally(Flux.empty())).expectNext(new Map()).verifyComplete();
  });

  test('gives no result when the source fails', async () => {
    await StepVerifier.create(voteTally(failingAfter(offline, 'Ann'))).verifyErrorMessage('offline');
  });
});

describe('meterReadings', () => {
  test('emits the readings and passes over comments', async () => {
    const reading = someNumber();
    await StepVerifier.create(meterReadings(Flux.just('# cellar', `${reading}`, '#12', '0')))
      .expectNext(reading, 0)
      .verifyComplete();
  });

  test('completes at END, and cancels the source', async () => {
    const lines = pretendFlux(() => Flux.just('7', 'END', '8', 'noise'));
    await StepVerifier.create(meterReadings(lines())).expectNext(7).verifyComplete();
    expect(
      lines.calls.map((call) => call.outcome),
      'what became of the source',
    ).toEqual(['cancelled']);
  });

  test.each(['12 kWh', '-3', '', '7 # cellar'])(
    'fails at the bad line "%s", after the readings before it',
    async (line) => {
      await StepVerifier.create(meterReadings(Flux.just('5', line, '6')))
        .expectNext(5)
        .verifyErrorMessage(`Bad line: ${line}`);
    },
  );
});

describe('tidyTags', () => {
  test('tidies the strings and drops the rest', async () => {
    const tag = faker.string.alpha({ length: 6, casing: 'lower' });
    const input = Flux.just<unknown>(` ${tag.toUpperCase()}`, 7, 'Tea ', '  ', tag, { tag }, 'jam');
    await StepVerifier.create(input.transform(tidyTags(10)))
      .expectNext(tag, 'tea', 'jam')
      .verifyComplete();
  });

  test.each([2, 3])('stops when it has emitted %i tags, and cancels the source', async (limit) => {
    const input = pretendFlux(() => Flux.just<unknown>('a', 'a', '', 'b', 'c', 'd', 'e'));
    await StepVerifier.create(input().transform(tidyTags(limit)))
      .expectNextSequence(['a', 'b', 'c'].slice(0, limit))
      .verifyComplete();
    expect(
      input.calls.map((call) => call.outcome),
      'what became of the source',
    ).toEqual(['cancelled']);
  });

  test('emits tags as they come, afresh for each subscriber', async () => {
    const tags = failingAfter<unknown>(offline, 'tea').transform(tidyTags(2));
    await StepVerifier.create(tags).expectNext('tea').verifyErrorMessage('offline');
    await StepVerifier.create(tags).expectNext('tea').verifyErrorMessage('offline');
  });
});
