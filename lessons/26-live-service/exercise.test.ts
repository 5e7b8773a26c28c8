import { Duration, Flux, Mono, Sinks, TimeoutError } from 'fluxlings';
import { VirtualTimeScheduler } from 'fluxlings/testing';
import {
  after,
  faker,
  NotFoundError,
  passTime,
  playOut,
  pretendFlux,
  pretendMono,
  timeline,
  tuneIn,
  UnavailableError,
  verifyTimeline,
} from 'fluxlings/util';
import { onLoopback, weatherUpstream } from 'fluxlings/util/node';
import { describe, expect, test } from 'vitest';
import {
  allStations,
  broadcastBoards,
  fetchJson,
  readBoard,
  refreshedBoards,
  serveEvents,
  weatherService,
  withPatience,
} from './exercise.ts';

const second = Duration.ofSeconds(1);
const names = (count) => Array.from({ length: count }, (_, index) => faker.string.alpha(5).toLowerCase() + index);
const boardOf = (report) => [{ station: 'oban', report: String(report) }];

/** A test on real sockets. It waits for events, never for time; the timeout only has to outlast a very busy machine. */
const socketTest = (name, scene) => test(name, { timeout: 120_000 }, () => onLoopback(scene));

describe('fetchJson', () => {
  /** The value, or the name of the error. */
  async function outcomeOf(net, call) {
    const run = tuneIn(call.onErrorResume((error) => Mono.just(error.name)));
    await net.until('the Mono to end', () => run.state !== 'open');
    return run.values[0];
  }

  socketTest('sends a request for each subscriber, and none before', async (net) => {
    const word = faker.word.noun();
    let requests = 0;
    const url = await net.serve((request, response) => response.end(JSON.stringify([request.url, word, ++requests])));
    const call = fetchJson(`${url}/weather`);
    await net.settle();
    expect(requests, 'requests before subscription').toBe(0);
    expect(await outcomeOf(net, call)).toEqual(['/weather', word, 1]);
    expect(await outcomeOf(net, call)).toEqual(['/weather', word, 2]);
  });

  socketTest('turns a bad status into the right error', async (net) => {
    const url = await net.serve((request, response) => response.writeHead(Number(request.url.slice(1))).end('"sorry"'));
    const outcomes = {};
    for (const status of [404, 429, 503]) outcomes[status] = await outcomeOf(net, fetchJson(`${url}/${status}`));
    expect(outcomes, 'the outcome for each status').toEqual({
      404: 'NotFoundError',
      429: 'UnavailableError',
      503: 'UnavailableError',
    });
  });

  socketTest('takes a broken connection for an UnavailableError', async (net) => {
    const url = await net.serve((_, response) => response.destroy());
    expect(await outcomeOf(net, fetchJson(url))).toBe('UnavailableError');
  });

  socketTest('does the same when the connection breaks during the body', async (net) => {
    let unfinished;
    const url = await net.serve((_, response) => (unfinished = response).write('{ "station": '));
    const run = tuneIn(fetchJson(url).onErrorResume((error) => Mono.just(error.name)));
    await net.until('a request', () => unfinished);
    await net.settle();
    unfinished.destroy();
    await net.until('the Mono to end', () => run.state !== 'open');
    expect(run.values[0], 'the name of the error').toBe('UnavailableError');
  });

  socketTest('aborts the request on cancel, before the head or during the body', async (net) => {
    const responses = [];
    const url = await net.serve((request, response) => {
      responses.push(response);
      if (request.url === '/body') response.write('{ "station": ');
    });
    for (const [index, stage] of ['head', 'body'].entries()) {
      const run = tuneIn(fetchJson(`${url}/${stage}`));
      await net.until('a request', () => responses[index]);
      await net.settle();
      run.cancel();
      await net.until(
        `a cancel to close the connection that is waiting for the ${stage}`,
        () => responses[index].closed,
      );
    }
  });
});

describe('allStations', () => {
  function listing(...pages) {
    const paths = ['/stations', ...names(pages.length - 1).map((token) => `/stations?after=${token}`)];
    return pretendMono((path) => {
      const index = paths.indexOf(path);
      return after(100, index < 0 ? new NotFoundError(path) : { stations: pages[index], next: paths[index + 1] });
    });
  }

  test('follows the pages to the last, past an empty one', async () => {
    const stations = names(5);
    const getPage = listing(stations.slice(0, 2), [], stations.slice(2));
    await playOut(() => allStations(getPage))
      .expectNextSequence(stations)
      .verifyComplete();
    expect(getPage.calls, 'pages fetched').toHaveLength(3);
  });

  test('emits a name only once, for each subscriber', async () => {
    const [a, b, c] = names(3);
    const stations = allStations(listing([a, b], [a, c]));
    await playOut(() => stations.concatWith(stations))
      .expectNext(a, b, c, a, b, c)
      .verifyComplete();
  });

  test('emits names as their page comes, and stops paging on cancel', async () => {
    const getPage = listing(['oban'], ['wick'], ['ayr'], ['perth']);
    await verifyTimeline(() => allStations(getPage).take(1), [[100, 'oban']]);
    expect(getPage.calls.length, 'pages fetched').toBeLessThanOrEqual(2);
  });
});

describe('withPatience', () => {
  const attempts = (...replies) => pretendMono((_, attempt) => replies[attempt - 1] ?? Mono.never());

  test('tries again after a timeout and after an UnavailableError, with a wait', async () => {
    const [limit, report] = [faker.number.int({ min: 2000, max: 9000 }), faker.word.noun()];
    const call = attempts(Mono.never(), after(10, new UnavailableError('busy')), after(limit - 1, report));
    await playOut(() => withPatience(call(), Duration.ofMillis(limit)))
      .expectNext(report)
      .verifyComplete();
    expect(call.calls[0]).toMatchObject({ outcome: 'cancelled', endedAt: limit });
    const waits = [1, 2].map((index) => call.calls[index].startedAt - call.calls[index - 1].endedAt);
    expect(Math.min(...waits), 'the shorter wait before a retry, in ms').toBeGreaterThanOrEqual(50);
    expect(Math.max(...waits), 'the longer wait before a retry, in ms').toBeLessThanOrEqual(1000);
  });

  test("fails with the third attempt's own error", async () => {
    const call = attempts(...[1, 2, 3].map((attempt) => after(10, new UnavailableError(`busy ${attempt}`))));
    await playOut(() => withPatience(call(), second)).verifyErrorMessage('busy 3');
    await playOut(() => withPatience(Mono.never(), second)).verifyError(TimeoutError);
  });

  test('gives each subscriber three attempts of its own', async () => {
    const call = pretendMono((_, attempt) => after(10, attempt % 3 === 0 ? 'rain' : new UnavailableError('busy')));
    await playOut(() => withPatience(call(), second).repeat(1))
      .expectNext('rain', 'rain')
      .verifyComplete();
  });

  test('does not retry other errors', async () => {
    for (const error of [new NotFoundError('no such station'), new SyntaxError('not JSON')]) {
      await verifyTimeline(() => withPatience(after(10, error), second), [[10, error]]);
    }
  });
});

describe('readBoard', () => {
  const readingOf = (station) => ({ station, report: `rain at ${station}` });

  test.each([2, 4])('reads %i at a time, and keeps the order of the stations', async (atOnce) => {
    const stations = names(7);
    const read = pretendMono((station) => after(700 - 100 * stations.indexOf(station), readingOf(station)));
    await playOut(() => readBoard(Flux.fromIterable(stations), read, atOnce))
      .expectNext(stations.map(readingOf))
      .verifyComplete();
    expect(read.mostAtOnce, 'reads at once').toBe(atOnce);
  });

  test('keeps a row for a station that fails', async () => {
    const [a, b, c] = names(3);
    const read = (station) => after(100, station === b ? new Error('struck by lightning') : readingOf(station));
    await playOut(() => readBoard(Flux.just(a, b, c), read, 2))
      .expectNext([readingOf(a), { station: b, report: 'no answer' }, readingOf(c)])
      .verifyComplete();
  });

  test('fails when the list of stations does', async () => {
    const stations = timeline([
      [100, 'oban'],
      [200, new Error('page lost')],
    ]);
    await playOut(() => readBoard(stations, (station) => Mono.just(readingOf(station)), 2)).verifyErrorMessage(
      'page lost',
    );
  });
});

describe('refreshedBoards', () => {
  test('refreshes at once, and then a pause after each refresh ends', async () => {
    const pause = faker.number.int({ min: 2000, max: 9000 });
    const board = pretendMono((_, round) => after(300, boardOf(round)));
    await verifyTimeline(
      () => refreshedBoards(board(), Duration.ofMillis(pause)).take(3),
      [0, 1, 2].map((round) => [300 + round * (300 + pause), boardOf(round + 1)]),
    );
  });

  test('skips failed refreshes, and pauses after them too', async () => {
    const board = pretendMono((_, round) => after(300, round > 1 && round < 10 ? new Error('down') : boardOf(round)));
    await verifyTimeline(
      () => refreshedBoards(board(), second).take(2),
      [
        [300, boardOf(1)],
        [12_000, boardOf(10)],
      ],
    );
  });
});

describe('broadcastBoards', () => {
  const reportsOf = (client) => client.values.map(([{ report }]) => Number(report));

  /** Broadcasts boards 1, 2, 3, …, one each second. */
  function broadcast() {
    VirtualTimeScheduler.getOrSet();
    const source = pretendFlux(() => Flux.range(1, 5000).map(boardOf).delayElements(second));
    return { source, boards: broadcastBoards(source()) };
  }

  test('shares one run, and gives a latecomer the current board', async () => {
    const { source, boards } = broadcast();
    const joinsAt = faker.number.int({ min: 2, max: 9 });
    const early = tuneIn(boards);
    await passTime(joinsAt * 1000);
    const late = tuneIn(boards);
    await passTime(1000);
    expect(reportsOf(late), `the boards of a client that joins after board ${joinsAt}`).toEqual([joinsAt, joinsAt + 1]);
    expect(early.values).toHaveLength(joinsAt + 1);
    expect(source.calls, 'subscriptions to the source').toHaveLength(1);
  });

  test('lets a slow client skip to the newest board, and hold nobody up', async () => {
    const { boards } = broadcast();
    const [slow, fast] = [tuneIn(boards, 1), tuneIn(boards)];
    await passTime(300_000);
    expect(fast.values.length, 'boards that the fast client got in 300 s').toBe(300);
    slow.request(5);
    await passTime(1000);
    expect(reportsOf(slow), 'the boards of the slow client').toEqual([1, 300, 301]);
  });

  test('runs only while there are clients', async () => {
    const { source, boards } = broadcast();
    const runs = () => source.calls.map((call) => call.outcome);
    expect(runs(), 'runs before the first client').toEqual([]);
    const clients = [tuneIn(boards), tuneIn(boards)];
    await passTime(2000);
    clients[0].cancel();
    expect(runs(), 'runs when one client of two has left').toEqual(['running']);
    clients[1].cancel();
    expect(runs(), 'runs when both have left').toEqual(['cancelled']);
    tuneIn(boards);
    expect(runs(), 'runs when another has come').toEqual(['cancelled', 'running']);
  });
});

describe('serveEvents', () => {
  /** Serves `events` to one client, and returns when the head has reached it. */
  async function serveOne(net, events, options?) {
    let run;
    const url = await net.serve((_, response) => (run = tuneIn(serveEvents(events, response))));
    const client = net.connect(url, options);
    await net.until('the head to reach the client, without waiting for an event', () => client.head);
    return { client, run };
  }

  socketTest('sends the head at once, each event as it comes, and then ends', async (net) => {
    const sink = Sinks.many().unicast().onBackpressureBuffer();
    const { client, run } = await serveOne(net, sink.asFlux());
    expect(client.head).toMatchObject({ status: 200, contentType: expect.stringContaining('text/event-stream') });
    const events = [boardOf(faker.word.noun()), 'two\nlines'];
    for (const [index, event] of events.entries()) {
      sink.tryEmitNext(event);
      await net.until(
        'an event to reach the client: "data: ", its JSON, and two line breaks',
        () => client.events[index],
      );
    }
    expect(client.events, 'the events that the client got').toEqual(events);
    sink.tryEmitComplete();
    await net.until('the response and the Mono to end', () => client.state !== 'open' && run.state !== 'open');
    expect([client.state, run.state]).toEqual(['ended', 'completed']);
  });

  socketTest('takes events no faster than the client reads', async (net) => {
    // Far more than the buffers of any network hold.
    const [count, event] = [500, 'x'.repeat(100_000)];
    let taken = 0;
    const events = Flux.range(1, count).map(() => (taken++, event));
    const { client } = await serveOne(net, events, { reading: false });
    await net.settle();
    expect(taken, 'events of 100 kB taken while the client reads nothing').toBeLessThan(count);
    const takenWhileStuck = taken;
    client.read();
    await net.until('more events to be taken when the client reads', () => taken > takenWhileStuck);
  });

  socketTest('cancels the events and completes when the client leaves', async (net) => {
    const events = pretendFlux(() => Flux.never());
    const { client, run } = await serveOne(net, events());
    await net.until('a subscription to the events', () => events.calls[0]);
    client.disconnect();
    await net.until('the events to be cancelled', () => events.calls[0].outcome === 'cancelled');
    await net.until('the Mono to end', () => run.state !== 'open');
    expect(run.state, 'how the Mono ended').toBe('completed');
  });

  socketTest('closes the connection and fails when the events do', async (net) => {
    const sink = Sinks.empty();
    const { client, run } = await serveOne(net, sink.asMono().flux());
    sink.tryEmitError(new Error('no more weather'));
    await net.until('the response and the Mono to end', () => client.state !== 'open' && run.state !== 'open');
    expect(run.state, 'how the Mono ended').toBe('failed: no more weather');
  });
});

describe('weatherService', () => {
  // These are so long that they run out only when a test moves the clock.
  const [limit, pause] = [Duration.ofHours(1), Duration.ofDays(1)];
  const forEver = () => new Promise(() => {});
  const isReading = (path) => path.startsWith('/stations/');
  const report = (station) => `rain at ${station}`;
  const readingOf = (station) => ({ station, report: report(station) });

  /** Starts an upstream, and the service in front of it. `responses` are the service's, one for each client. */
  async function start(net, options, atOnce = 2) {
    const office = weatherUpstream({ report, ...options });
    const service = weatherService({ upstream: await net.serve(office.listener), atOnce, limit, pause });
    const responses = [];
    const url = await net.serve((request, response) => {
      responses.push(response);
      service(request, response);
    });
    return { office, url, responses };
  }

  socketTest('sends the same boards to several clients, from one run of requests', async (net) => {
    const stations = names(4);
    let sky = 'rain';
    const { office, url } = await start(net, { stations, report: (station) => `${sky} at ${station}` });
    await net.settle();
    expect(office.requests, 'requests before the first client').toEqual([]);

    const clients = [];
    for (const which of ['first', 'second', 'third']) {
      clients.push(net.connect(url));
      await net.until(`the ${which} client to get a board`, () => clients.at(-1).events[0]);
    }
    expect(office.requests.length, 'requests for two pages and four readings, with three clients').toBe(6);
    sky = 'sun';
    await net.pass(pause);
    await net.until('every client to get a second board', () => clients.every((client) => client.events[1]));
    const boards = ['rain', 'sun'].map((sky) =>
      stations.map((station) => ({ station, report: `${sky} at ${station}` })),
    );
    for (const client of clients) expect(client.events, 'the events that the client got').toEqual(boards);
  });

  socketTest('keeps to the limit on readings at once', async (net) => {
    const atOnce = faker.number.int({ min: 3, max: 5 });
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const stations = names(7);
    const { office, url } = await start(
      net,
      { stations, trouble: (path) => (isReading(path) ? gate : undefined) },
      atOnce,
    );
    const client = net.connect(url);
    await net.until(`${atOnce} readings at once`, () => office.open.filter(isReading).length >= atOnce);
    await net.settle();
    expect(office.open.filter(isReading).length, 'readings at once').toBe(atOnce);
    release();
    await net.until('a board', () => client.events[0]);
    expect(client.events, 'the events that the client got').toEqual([stations.map(readingOf)]);
  });

  socketTest('retries pages and readings, and gives up on a station that stays down', async (net) => {
    const [flaky, down] = names(2);
    const trouble = (path, attempt) => (attempt === 1 || path.endsWith(down) ? 503 : undefined);
    const { office, url } = await start(net, { stations: [flaky, down], trouble });
    const client = net.connect(url);
    await net.until('a board from calls that each fail at the first attempt', () => client.events[0]);
    expect(client.events, 'the events that the client got').toEqual([
      [readingOf(flaky), { station: down, report: 'no answer' }],
    ]);
    expect(
      office.requests.filter((path) => path.endsWith(down)),
      'attempts at the station that is down',
    ).toHaveLength(3);
  });

  socketTest('aborts a call that outlasts the limit, and tries again', async (net) => {
    const trouble = (path, attempt) => (isReading(path) && attempt === 1 ? forEver() : undefined);
    const { office, url } = await start(net, { stations: ['oban'], trouble });
    const client = net.connect(url);
    await net.until('a request for the reading', () => office.open.some(isReading));
    await net.pass(limit);
    await net.until('the slow request to be aborted', () => office.abandoned.some(isReading));
    await net.until('a board', () => client.events[0]);
    expect(client.events, 'the events that the client got').toEqual([[readingOf('oban')]]);
  });

  socketTest('goes on after a refresh that fails', async (net) => {
    const trouble = (path, attempt) => (path === '/stations' && attempt === 1 ? 404 : undefined);
    const { office, url } = await start(net, { stations: ['oban'], trouble });
    const client = net.connect(url);
    await net.until('a request for the list', () => office.requests[0]);
    await net.settle();
    await net.pass(pause);
    await net.until('a board from the second refresh', () => client.events[0]);
  });

  socketTest('lets a slow client slow only itself', async (net) => {
    const rounds = 45;
    let round = 1;
    // Each board alone is enough to fill a socket's own buffer.
    const { url, responses } = await start(net, { stations: ['oban'], report: () => `${round}`.padEnd(70_000) });
    const newest = (client) => Number(client.events.at(-1)?.[0].report);
    const slow = net.connect(url);
    await net.until('the first client to get a board', () => newest(slow) === 1);
    // A corked socket sends nothing, just like one whose network is full, and takes no megabytes to become so.
    responses[0].socket.cork();
    const fast = net.connect(url);
    await net.until('the second client to get a board', () => newest(fast) === 1);
    while (round < rounds) {
      round++;
      await net.pass(pause);
      await net.until('the fast client to get every board while the slow one is stuck', () => newest(fast) === round);
    }
    responses[0].socket.uncork();
    await net.until('the slow client to catch up', () => newest(slow) === rounds);
    expect(slow.events.length < rounds, 'the slow client has skipped some boards').toBe(true);
  });

  socketTest('aborts its requests when the last client leaves, and not before', async (net) => {
    const trouble = (path) => (isReading(path) ? forEver() : undefined);
    const { office, url } = await start(net, { stations: names(3), trouble });
    const clients = [net.connect(url), net.connect(url)];
    await net.until(
      'two clients and two readings',
      () => clients.every(({ head }) => head) && office.open.filter(isReading).length >= 2,
    );
    clients[0].disconnect();
    await net.settle();
    expect(office.abandoned, 'requests aborted when one client of two has left').toEqual([]);
    clients[1].disconnect();
    await net.until('the readings to be aborted when both have left', () => office.open.length === 0);
    const requests = office.requests.length;
    await net.pass(pause);
    await net.settle();
    expect(office.requests.slice(requests), 'requests with no clients').toEqual([]);
  });
});
