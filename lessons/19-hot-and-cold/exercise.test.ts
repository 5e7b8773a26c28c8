import { Duration, Flux } from 'fluxlings';
import { StepVerifier, TestPublisher, VirtualTimeScheduler } from 'fluxlings/testing';
import { after, faker, playOut, pretendFlux, pretendMono, timeline, tuneIn } from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  cachedToken,
  currentTemperature,
  importSummary,
  lingeringSocket,
  quizForTeams,
  quoteService,
  sensorReports,
  sharedTicker,
} from './exercise.ts';

const day = Duration.ofDays(1);

const numbers = (count: number) => faker.helpers.uniqueArray(() => faker.number.int({ min: 1, max: 999 }), count);

/** A source that the test feeds by hand, and that tells what became of each subscription to it. */
function liveSource<T>() {
  const publisher = TestPublisher.create<T>();
  const source = pretendFlux(() => publisher.flux());
  return {
    flux: source(),
    send: (...values: T[]) => values.forEach((value) => publisher.next(value)),
    connections: () => source.calls.map((call) => call.outcome),
  };
}

describe('sharedTicker', () => {
  test('shares one connection, and gives a latecomer only the new prices', () => {
    const [a, b] = numbers(2);
    const feed = liveSource<number>();
    const ticker = sharedTicker(feed.flux);
    const early = tuneIn(ticker);
    feed.send(a);
    const late = tuneIn(ticker);
    feed.send(b);
    expect({ early: early.values, late: late.values }, 'what each subscriber got').toEqual({
      early: [a, b],
      late: [b],
    });
    expect(feed.connections(), 'connections').toEqual(['running']);
  });

  test('is connected only while there are subscribers', () => {
    const feed = liveSource<number>();
    const ticker = sharedTicker(feed.flux);
    expect(feed.connections(), 'connections before anyone subscribes').toEqual([]);
    const [first, second] = [tuneIn(ticker), tuneIn(ticker)];
    first.cancel();
    expect(feed.connections(), 'connections when one of two has left').toEqual(['running']);
    second.cancel();
    expect(feed.connections(), 'connections when both have left').toEqual(['cancelled']);
    tuneIn(ticker);
    expect(feed.connections(), 'connections when another comes').toEqual(['cancelled', 'running']);
  });
});

describe('quizForTeams', () => {
  test.each([2, 4])('starts when team %i arrives, and asks them all', (teams) => {
    const question = faker.lorem.sentence();
    const questions = liveSource<string>();
    const quiz = quizForTeams(questions.flux, teams);
    const waiting = Array.from({ length: teams - 1 }, () => tuneIn(quiz));
    expect(questions.connections(), 'runs of the quiz while a team is missing').toEqual([]);
    const last = tuneIn(quiz);
    questions.send(question);
    for (const team of [...waiting, last]) expect(team.values, 'questions that a team heard').toEqual([question]);
  });

  test('runs on when everyone leaves, and gives a latecomer only new questions', () => {
    const questions = liveSource<string>();
    const quiz = quizForTeams(questions.flux, 2);
    const teams = [tuneIn(quiz), tuneIn(quiz)];
    questions.send('first');
    for (const team of teams) team.cancel();
    expect(questions.connections(), 'runs of the quiz when all have left').toEqual(['running']);
    const late = tuneIn(quiz);
    questions.send('second');
    expect(late.values, 'questions that the latecomer heard').toEqual(['second']);
  });
});

describe('currentTemperature', () => {
  test('gives a latecomer the latest reading, and then the live ones', async () => {
    const [a, b, c] = numbers(3);
    const sensor = liveSource<number>();
    const temperature = currentTemperature(sensor.flux);
    tuneIn(temperature);
    sensor.send(a, b);
    await StepVerifier.withVirtualTime(() => temperature)
      .expectNext(b)
      .then(() => sensor.send(c))
      .expectNext(c)
      .thenCancel()
      .verify();
    expect(sensor.connections(), 'subscriptions to the sensor').toEqual(['running']);
  });

  test('runs only while there are subscribers, and forgets the old reading', () => {
    const sensor = liveSource<number>();
    const temperature = currentTemperature(sensor.flux);
    expect(sensor.connections(), 'subscriptions before anyone asks').toEqual([]);
    const first = tuneIn(temperature);
    sensor.send(18);
    first.cancel();
    expect(sensor.connections(), 'subscriptions when all have left').toEqual(['cancelled']);
    const next = tuneIn(temperature);
    sensor.send(21);
    expect(next.values, 'readings after the restart').toEqual([21]);
  });
});

describe('lingeringSocket', () => {
  test('keeps the connection across a short gap, with no history', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const socket = liveSource<string>();
    const messages = lingeringSocket(socket.flux, Duration.ofSeconds(5));
    expect(socket.connections(), 'connections before anyone subscribes').toEqual([]);
    const firstPage = tuneIn(messages);
    socket.send('old');
    firstPage.cancel();
    await clock.advanceTimeBy(Duration.ofSeconds(4));
    const secondPage = tuneIn(messages);
    await clock.advanceTimeBy(day);
    socket.send('new');
    expect(socket.connections(), 'connections').toEqual(['running']);
    expect([firstPage.values, secondPage.values], 'messages on each page').toEqual([['old'], ['new']]);
  });

  test.each([2000, 30_000])('closes after %i ms without a subscriber, and opens again', async (grace) => {
    const clock = VirtualTimeScheduler.getOrSet();
    const socket = liveSource<string>();
    const messages = lingeringSocket(socket.flux, Duration.ofMillis(grace));
    const page = tuneIn(messages);
    await clock.advanceTimeBy(day);
    page.cancel();
    await clock.advanceTimeBy(Duration.ofMillis(grace - 1));
    expect(socket.connections(), 'connections just before the grace is over').toEqual(['running']);
    await clock.advanceTimeBy(Duration.ofMillis(1));
    expect(socket.connections(), 'connections when it is over').toEqual(['cancelled']);
    tuneIn(messages);
    expect(socket.connections(), 'connections when another comes').toEqual(['cancelled', 'running']);
  });
});

describe('importSummary', () => {
  test('adds up the early rows as well as the late ones', async () => {
    const [a, b, c] = numbers(3);
    await playOut(() => importSummary(Flux.just(a, b).concatWith(after(100, c))))
      .expectNext([3, a + b + c])
      .verifyComplete();
  });

  test('reads a small file once', async () => {
    const rows = pretendFlux(() => Flux.just(4, 9));
    await StepVerifier.withVirtualTime(() => importSummary(rows()))
      .expectNext([2, 13])
      .verifyComplete();
    expect(rows.calls.length, 'times that the rows were read').toBe(1);
  });

  test('reads the file afresh for each subscriber', async () => {
    let file = [5, 6];
    const summary = importSummary(Flux.defer(() => Flux.fromIterable(file)));
    await StepVerifier.withVirtualTime(() => summary)
      .expectNext([2, 11])
      .verifyComplete();
    file = [];
    await StepVerifier.withVirtualTime(() => summary)
      .expectNext([0, 0])
      .as('the second subscriber sees the emptied file')
      .verifyComplete();
  });
});

describe('sensorReports', () => {
  const lowest = (values: Flux<number>) => values.reduce((a, b) => Math.min(a, b));
  const highest = (values: Flux<number>) => values.reduce((a, b) => Math.max(a, b));

  test('reports both extremes for each sensor, from one subscription', async () => {
    const [peak] = numbers(1);
    const reading = (time: number, sensor: string, value: number) => [time, { sensor, value }] as const;
    const readings = pretendFlux(() =>
      timeline([
        reading(1, 'attic', peak),
        reading(2, 'cellar', -9),
        reading(3, 'attic', -3),
        reading(4, 'cellar', 6),
        reading(5, 'attic', 0),
      ]),
    );
    await playOut(() =>
      sensorReports(readings(), lowest, highest)
        .collectList()
        .map((reports) => reports.sort()),
    )
      .expectNext([
        ['attic', -3, peak],
        ['cellar', -9, 6],
      ])
      .verifyComplete();
    expect(readings.calls.length, 'subscriptions to the readings').toBe(1);
  });

  test('gives each of the two functions every value', async () => {
    const readings = Flux.range(1, 1000).map((value) => ({ sensor: 'roof', value }));
    const count = (values: Flux<number>) => values.count();
    await StepVerifier.withVirtualTime(() => sensorReports(readings, count, count))
      .expectNext(['roof', 1000, 1000])
      .verifyComplete();
  });
});

describe('cachedToken', () => {
  const hour = Duration.ofHours(1);

  test.each([
    ['a failure', new Error('login is down'), 'failed: login is down'],
    ['an empty answer', undefined, 'completed'],
  ])('passes on %s, and does not keep it', async (_, outcome, state) => {
    const clock = VirtualTimeScheduler.getOrSet();
    const secret = faker.string.alphanumeric(8);
    const login = pretendMono((_: void, attempt) => after<string>(100, attempt === 1 ? outcome : secret));
    const token = cachedToken(login(), hour);
    const first = tuneIn(token);
    await clock.advanceTimeBy(Duration.ofSeconds(1));
    const second = tuneIn(token);
    await clock.advanceTimeBy(Duration.ofSeconds(1));
    expect([first.values, first.state], 'what the first subscriber got').toEqual([[], state]);
    expect(second.values, 'what the next subscriber got').toEqual([secret]);
  });

  test('shares one login, and reuses its token until it expires', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const validFor = faker.number.int({ min: 10_000, max: 90_000 });
    const login = pretendMono((_: void, attempt) => after(100, `token ${attempt}`));
    const token = cachedToken(login(), Duration.ofMillis(validFor));
    expect(login.calls.length, 'logins before anyone asks').toBe(0);
    const subscribers = [];
    for (const time of [0, 50, validFor + 90, validFor + 110]) {
      await clock.advanceTimeTo(time);
      subscribers.push(tuneIn(token));
    }
    await clock.advanceTimeBy(day);
    expect(
      subscribers.flatMap(({ values }) => values),
      'tokens at the start, during the login, just before expiry and just after',
    ).toEqual(['token 1', 'token 1', 'token 1', 'token 2']);
  });
});

describe('quoteService', () => {
  function exchange() {
    const [tea, oil] = [liveSource<number>(), liveSource<number>()];
    const connect = (symbol: string) => (symbol === 'TEA' ? tea : oil).flux;
    return { tea, oil, connect, quotes: quoteService(connect) };
  }

  test('shares one connection for each symbol, and gives a latecomer the latest price', () => {
    const [a, b, c] = numbers(3);
    const { tea, oil, quotes } = exchange();
    const [early, other] = [tuneIn(quotes('TEA')), tuneIn(quotes('OIL'))];
    tea.send(a, b);
    oil.send(c);
    const late = tuneIn(quotes('TEA'));
    expect([tea.connections(), oil.connections()], 'connections for TEA and OIL').toEqual([['running'], ['running']]);
    expect({ early: early.values, late: late.values, other: other.values }, 'what each subscriber got').toEqual({
      early: [a, b],
      late: [b],
      other: [c],
    });
  });

  test('is connected to a symbol only while it is watched', () => {
    const { tea, quotes } = exchange();
    const prices = quotes('TEA');
    expect(tea.connections(), 'connections before anyone subscribes').toEqual([]);
    tuneIn(prices).cancel();
    tuneIn(quotes('TEA'));
    expect(tea.connections(), 'connections after one watcher left and another came').toEqual(['cancelled', 'running']);
  });

  test('lets a slow watcher skip to the newest price, and hold nobody up', () => {
    const { tea, quotes } = exchange();
    const [slow, fast] = [tuneIn(quotes('TEA'), 1), tuneIn(quotes('TEA'))];
    for (let price = 1; price <= 1000; price++) tea.send(price);
    expect(fast.values.length, 'prices that the fast watcher got').toBe(1000);
    slow.request(2);
    expect(slow.values, 'prices that the slow watcher got').toEqual([1, 1000]);
  });

  test('shares nothing with another service', () => {
    const { tea, connect, quotes } = exchange();
    tuneIn(quotes('TEA'));
    tuneIn(quoteService(connect)('TEA'));
    expect(tea.connections(), 'connections').toEqual(['running', 'running']);
  });
});
