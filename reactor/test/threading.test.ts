import { afterEach, describe, expect, test } from 'vitest';
import { Duration, Flux, Mono, Schedulers } from '../index.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';

const all = (flux) => flux.collectList().block();
const here = () => Schedulers.currentThreadName();
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

afterEach(() => VirtualTimeScheduler.reset());

describe('threads', () => {
  test('publishOn moves what is below it, and the subscribeOn nearest the source moves the source', async () => {
    const path = Flux.range(1, 2)
      .map(() => [here()])
      .subscribeOn(Schedulers.newSingle('near'))
      .publishOn(Schedulers.newSingle('below'))
      .map((names) => [...names, here()])
      .subscribeOn(Schedulers.newSingle('far'));
    expect(await all(path)).toEqual([
      ['near-1', 'below-1'],
      ['near-1', 'below-1'],
    ]);
  });

  test('fusion does not pull a mapper across publishOn', async () => {
    expect(await all(Flux.range(1, 2).map(here).publishOn(Schedulers.single()))).toEqual(['main', 'main']);
  });

  test.for([
    [true, ['source-1', 'source-1']],
    [false, ['source-1', 'consumer-1']],
  ])('with requestOnSeparateThread %s, requests arrive on %j', async ([separate, expected]) => {
    const threads = [];
    await Flux.range(1, 3)
      .doOnRequest(() => threads.push(here()))
      .subscribeOn(Schedulers.newSingle('source'), separate)
      .publishOn(Schedulers.newSingle('consumer'), 2)
      .blockLast();
    expect(threads).toEqual(expected);
  });

  test('cancelOn cancels on its scheduler', async () => {
    const thread = new Promise((resolve) => {
      Flux.never()
        .doOnCancel(() => resolve(here()))
        .cancelOn(Schedulers.newSingle('closer'))
        .subscribe()
        .dispose();
    });
    expect(await thread).toBe('closer-1');
  });

  test('a pipeline gives its thread back when it completes, fails or is cancelled', async () => {
    const scheduler = Schedulers.newBoundedElastic(9, 9, 'x');
    const failing = Flux.range(1, 3).concatWith(Flux.error(new Error('x')));
    for (const hop of [(flux) => flux.publishOn(scheduler), (flux) => flux.subscribeOn(scheduler)]) {
      await hop(Flux.range(1, 3)).blockLast();
      await hop(failing).onErrorComplete().blockLast();
      hop(Flux.never()).subscribe().dispose();
    }
    expect(await Mono.fromCallable(here).subscribeOn(scheduler).block()).toBe('x-1');
  });

  test.for([
    ['Flux.publishOn', (scheduler) => Flux.range(1, 3).publishOn(scheduler)],
    ['Flux.subscribeOn', (scheduler) => Flux.range(1, 3).subscribeOn(scheduler)],
    ['Mono.publishOn', (scheduler) => Mono.just(1).hide().publishOn(scheduler)],
    ['Mono.subscribeOn', (scheduler) => Mono.just(1).subscribeOn(scheduler)],
    ['runOn', (scheduler) => Flux.range(1, 3).parallel(1).runOn(scheduler)],
  ])('%s fails on a disposed scheduler', async ([, build]) => {
    const scheduler = Schedulers.newSingle('gone');
    scheduler.dispose();
    await expect(all(Flux.from(build(scheduler)))).rejects.toMatchObject({ name: 'RejectedExecutionError' });
  });
});

describe('newBoundedElastic(2, 1) runs two calls, queues two and rejects the fifth', () => {
  function startFive(work, note) {
    const scheduler = Schedulers.newBoundedElastic(2, 1, 'x');
    for (const id of [1, 2, 3, 4, 5]) {
      Mono.fromCallable(async () => {
        note(`${id} starts on ${here()}`);
        await work();
        return id;
      })
        .subscribeOn(scheduler)
        .subscribe(
          () => note(`${id} ends on ${here()}`),
          (error) => note(`${id} ${error.name}`),
        );
    }
  }

  test('in real time', async () => {
    const events = [];
    const running = [];
    const until = async (count) => {
      while (events.length < count) await nextTurn();
      await nextTurn();
    };
    startFive(
      () => new Promise((resolve) => running.push(resolve)),
      (event) => events.push(event),
    );
    await until(3);
    expect(events).toEqual(['5 RejectedExecutionError', '1 starts on x-1', '2 starts on x-2']);
    running[1]();
    await until(5);
    expect(events.slice(3)).toEqual(['2 ends on x-2', '4 starts on x-2']);
    running[0]();
    await until(7);
    running[2]();
    running[3]();
    await until(9);
    expect(events.slice(5)).toEqual(['1 ends on x-1', '3 starts on x-1', '4 ends on x-2', '3 ends on x-1']);
  });

  test('in virtual time', async () => {
    const clock = VirtualTimeScheduler.getOrSet();
    const events = [];
    const work = () => new Promise((resolve) => clock.schedule(resolve, Duration.ofMillis(100)));
    startFive(work, (event) => events.push(`${clock.now()}: ${event}`));
    await clock.advanceTimeBy(Duration.ofSeconds(1));
    expect(events).toEqual([
      '0: 5 RejectedExecutionError',
      '0: 1 starts on x-1',
      '0: 2 starts on x-2',
      '100: 1 ends on x-1',
      '100: 3 starts on x-1',
      '100: 2 ends on x-2',
      '100: 4 starts on x-2',
      '200: 3 ends on x-1',
      '200: 4 ends on x-2',
    ]);
  });
});

describe('ParallelFlux', () => {
  test('has four rails, each on a thread of its own', async () => {
    const threads = Flux.range(1, 4).parallel().runOn(Schedulers.newParallel('p')).map(here).sequential();
    expect(await all(threads)).toEqual(['p-1', 'p-2', 'p-3', 'p-4']);
  });

  test('takes one subscriber for each rail', () => {
    const seen = [[], []];
    const subscribers = seen.map((values) => ({
      onSubscribe: (subscription) => subscription.request(2),
      onNext: (value) => values.push(value),
      onError() {},
      onComplete() {},
    }));
    Flux.range(1, 9).parallel(2).subscribe(subscribers);
    expect(seen).toEqual([
      [1, 3],
      [2, 4],
    ]);
    expect(() => Flux.range(1, 9).parallel(3).subscribe(subscribers)).toThrow(/3 rails but 2 subscribers/);
  });

  test('leaves requesting to an onSubscribe callback, and cancels when disposed', () => {
    const seen = [];
    const running = Flux.range(1, 9)
      .doOnCancel(() => seen.push('cancel'))
      .parallel(2)
      .subscribe(
        (n) => seen.push(n),
        null,
        null,
        (subscription) => subscription.request(1),
      );
    running.dispose();
    expect(seen).toEqual([1, 2, 'cancel']);
    expect(running.isDisposed()).toBe(true);
  });

  test('fails when the initial value of a rail cannot be made', async () => {
    const rails = Flux.range(1, 4)
      .parallel(1)
      .reduce(() => null, Math.max);
    await expect(all(rails.sequential())).rejects.toMatchObject({ name: 'NullPointerError' });
  });

  test('cannot be awaited', async () => {
    await expect(Promise.resolve(Flux.range(1, 2).parallel())).rejects.toThrow(/sequential\(\)\.blockLast/);
  });
});

test.for([
  [(flux) => flux.publishOn(Schedulers.parallel), /publishOn needs a Scheduler/],
  [(flux) => flux.publishOn(Schedulers.parallel(), 0), /publishOn: prefetch must be/],
  [(flux) => flux.limitRate(0), /limitRate: the rate must be/],
  [(flux) => flux.parallel(Infinity), /parallel: parallelism cannot be Infinity/],
  [(flux) => flux.parallel().map(3), /map: the mapper must be a function/],
  [(flux) => flux.parallel().flatMap(Mono.just, 4), /takes delayError second/],
])('bad input is refused at assembly: %s', ([build, message]) => {
  expect(() => build(Flux.range(1, 3))).toThrow(message);
});
