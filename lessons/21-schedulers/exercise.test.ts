import { threadId } from 'node:worker_threads';
import { Duration, Flux, Mono, Schedulers } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { after, faker, now, playOut, pretendMono, sleep, someWords, tuneIn } from 'fluxlings/util';
import { watchWorkers } from 'fluxlings/util/node';
import { describe, expect, test, vi } from 'vitest';
import * as yours from './exercise.ts';

const thread = () => Schedulers.currentThreadName();
const pool = () => thread().replace(/-\d+$/, '');

/** Checks everything that a publisher emits within a virtual minute. */
const emits = (publisher, ...values) =>
  playOut(publisher)
    .expectNext(...values)
    .verifyComplete();

describe('readArchive', () => {
  test('reads on a boundedElastic thread', async () => {
    const [text] = someWords(1);
    await emits(() => yours.readArchive(async () => `${text}, read on ${pool()}`), `${text}, read on boundedElastic`);
  });

  test('reads once for each subscriber, and not before', async () => {
    const read = vi.fn(async () => 'minutes');
    const archive = yours.readArchive(read);
    expect(read.mock.calls.length, 'reads during assembly').toBe(0);
    await archive.block();
    await archive.block();
    expect(read).toHaveBeenCalledTimes(2);
  });

  test('fails when the read does', async () => {
    await StepVerifier.create(yours.readArchive(() => Promise.reject(new Error('no tape')))).verifyErrorMessage(
      'no tape',
    );
  });
});

describe('gaugeLabels', () => {
  test('formats where the readings arrive, and delivers on ui', async () => {
    const readings = [1, 2, 3].map(() => faker.number.int(200));
    await emits(
      () => {
        const sensor = Flux.fromArray(readings).delayElements(Duration.ofSeconds(1), Schedulers.newSingle('sensor'));
        return yours
          .gaugeLabels(sensor, (reading) => `${reading} formatted on ${pool()}`, Schedulers.newSingle('ui'))
          .map((label) => `${label}, delivered on ${pool()}`);
      },
      ...readings.map((reading) => `${reading} formatted on sensor, delivered on ui`),
    );
  });
});

describe('shrinkPhotos', () => {
  test('reads on disk, and shrinks on parallel', async () => {
    const names = someWords(3);
    const photos = Flux.defer(() => Flux.fromArray(names.map((name) => `${name} read on ${pool()}`)));
    const shrink = (photo: string) => `${photo}, shrunk on ${pool()}`;
    await emits(
      () => yours.shrinkPhotos(photos, shrink, Schedulers.newBoundedElastic(1, 100, 'disk')),
      ...names.map((name) => `${name} read on disk, shrunk on parallel`),
    );
  });
});

describe('overdueNotices', () => {
  test('waits a second, and then names the borrower', async () => {
    const [book, name] = [faker.book.title(), faker.person.firstName()];
    await StepVerifier.withVirtualTime(() => yours.overdueNotices(Flux.just(book), () => after(200, name)))
      .expectSubscription()
      .expectNoEvent(Duration.ofMillis(1200))
      .expectNext(`${name} has ${book}`)
      .verifyComplete();
  });

  test('keeps the order of the books', async () => {
    const borrowerOf = (book: string) => (book === 'Emma' ? after(5000, 'Ada') : after(100, 'Ben'));
    await emits(() => yours.overdueNotices(Flux.just('Emma', 'Kim'), borrowerOf), 'Ada has Emma', 'Ben has Kim');
  });

  test('cancels a lookup that is under way', async () => {
    const borrowerOf = pretendMono(() => Mono.never());
    await StepVerifier.withVirtualTime(() => yours.overdueNotices(Flux.just('Emma'), borrowerOf))
      .thenAwait(Duration.ofSeconds(2))
      .thenCancel()
      .verify();
    expect(
      borrowerOf.calls.map((call) => call.outcome),
      'the lookup after a cancel',
    ).toEqual(['cancelled']);
  });
});

describe('pingHosts', () => {
  /** Pings that get quicker and quicker. Each notes the threads of all those running when it starts. */
  function network() {
    const running = new Map<string, string>();
    const snapshots: string[][] = [];
    async function ping(host: string) {
      snapshots.push([...running.set(host, thread()).values()]);
      await sleep(Duration.ofMillis(1000 - 110 * snapshots.length));
      running.delete(host);
      return `${host} is up`;
    }
    return { ping, snapshots };
  }

  test.each([2, 4])('runs %i pings at a time, each on its own thread, and keeps the order', async (atOnce) => {
    const hosts = someWords(7);
    const { ping, snapshots } = network();
    await emits(() => yours.pingHosts(Flux.fromArray(hosts), ping, atOnce), ...hosts.map((host) => `${host} is up`));

    expect(Math.max(...snapshots.map((threads) => threads.length)), 'most pings at a time').toBe(atOnce);
    for (const threads of snapshots) {
      for (const name of threads) expect(name, 'the thread of a ping').toMatch(/^boundedElastic-/);
      expect(new Set(threads).size, `different threads under ${threads.length} pings at once`).toBe(threads.length);
    }
  });
});

describe('reportDesk', () => {
  async function render(name: string) {
    const where = pool();
    await sleep(Duration.ofSeconds(1));
    return `${name} on ${where}`;
  }

  test('renders two at a time, queues six, and turns the rest away', async () => {
    const tenAtOnce = () => {
      const desk = yours.reportDesk(render);
      return Flux.range(1, 10)
        .flatMap(() => desk('sales'))
        .map((report) => `${report} at ${now() / 1000} s`);
    };
    const rendered = [1, 1, 2, 2, 3, 3, 4, 4].map((second) => `sales on reports at ${second} s`);
    await emits(tenAtOnce, 'busy at 0 s', 'busy at 0 s', ...rendered);
  });

  test('has room again when the rush is over', async () => {
    const [name] = someWords(1);
    await emits(() => {
      const desk = yours.reportDesk(render);
      return Flux.range(1, 10)
        .flatMap(() => desk('sales'))
        .then(desk(name));
    }, `${name} on reports`);
  });

  test('lets other errors through', async () => {
    const desk = yours.reportDesk(() => Promise.reject(new Error('no data')));
    await StepVerifier.create(desk('sales')).verifyErrorMessage('no data');
  });
});

describe('totalMarks', () => {
  test.each([2, 3])('marks on %i parallel threads, and adds up', async (markers) => {
    const essays = someWords(12);
    const threads = new Set<string>();
    const mark = (essay: string) => (threads.add(thread()), essay.length);
    await emits(() => yours.totalMarks(Flux.fromArray(essays), mark, markers), essays.join('').length);
    const pools = [...threads].map((name) => name.split('-')[0]);
    expect(pools, 'the scheduler of each thread that marked').toEqual(Array(markers).fill('parallel'));
  });

  test('gives 0 for no essays', () => emits(() => yours.totalMarks(Flux.empty(), () => 1, 2), 0));
});

describe('indexPages', () => {
  test('lets a waiting task run between pages', async () => {
    const pages = someWords(12);
    let inARow = 0;
    let mostInARow = 0;
    function index(page: string) {
      mostInARow = Math.max(mostInARow, ++inARow);
      Schedulers.single().schedule(() => (inARow = 0));
      return page.toUpperCase();
    }
    await StepVerifier.create(yours.indexPages(Flux.fromArray(pages), index))
      .expectNextSequence(pages.map((page) => page.toUpperCase()))
      .verifyComplete();
    // The host's own timers may slip in one place ahead of a scheduler's task.
    expect(mostInARow, 'pages indexed in a row while another task waited').toBeLessThanOrEqual(2);
  });

  test('stops indexing when the subscriber cancels', async () => {
    const index = vi.fn((page: string) => page);
    await yours.indexPages(Flux.range(1, 50).map(String), index).blockFirst();
    await sleep(Duration.ofMillis(5));
    expect(index.mock.calls.length, 'pages indexed for a subscriber that left after the first').toBeLessThan(50);
  });
});

// Real threads start slowly on a busy machine, so these tests wait for events and never for a length of time.
const PATIENCE = 30_000;
const script = (body: string) => `const { parentPort, threadId, workerData } = require('node:worker_threads'); ${body}`;
const STAY_ALIVE = 'setInterval(() => {}, 1000);';
const workerTest = (name, scene) => test(name, () => watchWorkers(scene), PATIENCE);

/** Subscribes, and waits until the Mono has ended or has no worker left to hear from. */
async function outcomeOf(mono, workers) {
  const before = workers.started;
  const listener = tuneIn(mono);
  await workers.until(
    () => listener.state !== 'open' || (workers.started > before && workers.exited === workers.started),
  );
  return [...listener.values, listener.state];
}

describe('onRealThread', () => {
  workerTest('computes on a new thread for each subscriber, and not before', async (workers) => {
    const input = faker.number.int(1000);
    const mono = yours.onRealThread(
      script(`parentPort.postMessage(threadId === ${threadId} ? -1 : workerData * 2);`),
      input,
    );
    await workers.until(() => true);
    expect(workers.started, 'workers started during assembly').toBe(0);
    expect(await outcomeOf(mono, workers), 'the values and the final state').toEqual([input * 2, 'completed']);
    expect(await outcomeOf(mono, workers), 'the values and the final state').toEqual([input * 2, 'completed']);
    expect(workers.started, 'workers started for two subscribers').toBe(2);
  });

  workerTest('fails when the script throws', async (workers) => {
    const mono = yours.onRealThread('throw new Error("overheated");', 1);
    expect(await outcomeOf(mono, workers), 'the values and the final state').toEqual(['failed: overheated']);
  });

  workerTest('is empty when the script exits without a message', async (workers) => {
    expect(await outcomeOf(yours.onRealThread(script(''), 1), workers), 'the values and the final state').toEqual([
      'completed',
    ]);
  });

  workerTest('terminates a worker that has answered', async (workers) => {
    const listener = tuneIn(yours.onRealThread(script(`parentPort.postMessage(0); ${STAY_ALIVE}`), 1));
    await workers.until(() => listener.values.length > 0 || listener.state !== 'open');
    expect(listener.values).toEqual([0]);
    expect(workers.terminated(), 'workers terminated').toBe(1);
  });

  workerTest('terminates the worker on cancel', async (workers) => {
    const listener = tuneIn(yours.onRealThread(STAY_ALIVE, 1));
    await workers.until(() => workers.started > 0 || listener.state !== 'open');
    listener.cancel();
    await workers.until(() => true);
    expect(workers.terminated(), 'workers terminated').toBe(1);
  });
});

describe('searchOnCores', () => {
  // Each worker signs in, and then holds its thread until its gate opens: all can sign in only if all run at once.
  const gated = script(`
    const { board, gate, find } = workerData;
    Atomics.add(board, 0, 1);
    Atomics.wait(board, gate, 0);
    if (find) parentPort.postMessage(find);`);

  workerTest('searches all shares at once, emits the first find, and stops the rest', async (workers) => {
    const board = new Int32Array(new SharedArrayBuffer(16));
    const find = faker.number.int({ min: 2, max: 1000 });
    const shares = [
      { board, gate: 1, find: 1 },
      { board, gate: 2 },
      { board, gate: 3, find },
    ];
    const listener = tuneIn(yours.searchOnCores(gated, shares));
    const until = (condition) => workers.until(() => condition() || listener.state !== 'open');
    async function letFinish(gate: number) {
      const before = workers.exited;
      Atomics.store(board, gate, 1);
      Atomics.notify(board, gate);
      await until(() => workers.exited > before);
    }

    await until(() => Atomics.load(board, 0) > 0);
    expect(workers.started, 'workers running together').toBe(3);
    await until(() => Atomics.load(board, 0) === 3);
    await letFinish(2);
    expect(listener.state, 'the Mono, after one worker has found nothing').toBe('open');
    await letFinish(3);
    expect([...listener.values, listener.state], 'the signals, after the first find').toEqual([find, 'completed']);
    expect(workers.terminated(), 'workers terminated').toBeGreaterThanOrEqual(2);
    await workers.until(() => workers.exited === 3);
  });

  workerTest('is empty when no worker finds anything', async (workers) => {
    expect(await outcomeOf(yours.searchOnCores(script(''), [1, 2]), workers), 'the values and the final state').toEqual(
      ['completed'],
    );
  });

  workerTest('fails when a worker throws', async (workers) => {
    expect(
      await outcomeOf(yours.searchOnCores('throw new Error("bad share");', [1]), workers),
      'the values and the final state',
    ).toEqual(['failed: bad share']);
  });
});
