import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BaseSubscriber, Context, Disposables, Duration, Flux, Mono, Schedulers } from '../index.ts';
import { realClock } from '../schedulers/real-clock.ts';
import { droppedErrors, settle, watch } from './watching.ts';

const dropped = droppedErrors();
const boom = new Error('boom');
const fail = () => {
  throw boom;
};
const threadName = Mono.fromCallable(() => Schedulers.currentThreadName());

afterEach(() => Schedulers.shutdownNow());

describe('sources', () => {
  test.for([
    [() => Flux.just(null), /just: null/],
    [() => Mono.just(undefined), /justOrEmpty/],
    [() => Flux.range(1, -1), /range: count/],
    [() => Flux.range(0.5, 1), /range: start/],
    [() => Flux.fromArray(new Set()), /fromIterable/],
    [() => Flux.fromIterable(3), /needs an iterable/],
    [() => Mono.fromCallable(3), /must be a function/],
    [() => Mono.fromFuture(Mono.just(1)), /needs a promise/],
    [() => Flux.just(1).subscribe({ next() {} }), /no onSubscribe/],
    [() => Flux.just(1).blockLast(5), /Duration\.ofMillis\(5\)/],
  ])('bad input names the fix: %s', ([call, message]) => expect(call).toThrow(message));

  test('a null in a collection fails the sequence at that point', () => {
    for (const flux of [Flux.just(1, null), Flux.fromIterable(new Set([1, undefined]))]) {
      expect(watch(flux).seen).toEqual([1, 'NullPointerError']);
    }
  });

  test('a generator is closed on cancel, and can be streamed only once', () => {
    const closed = vi.fn();
    function* numbers() {
      try {
        yield* [1, 2, 3];
      } finally {
        closed();
      }
    }
    const flux = Flux.fromStream(numbers());
    watch(flux, 1).cancel();
    expect(closed).toHaveBeenCalledOnce();
    expect(watch(flux).seen).toEqual(['IllegalStateError']);
  });

  test('an iterator that throws fails the sequence without further demand', () => {
    function* failing() {
      yield 1;
      fail();
    }
    expect(watch(Flux.fromStream(failing), 1).seen).toEqual([1, 'Error']);
  });

  test('a callable runs on request, and a thrown non-error arrives as the cause', () => {
    const probe = watch(
      Mono.fromCallable(() => {
        throw 'text';
      }),
      0,
    );
    expect(probe.seen).toEqual([]);
    probe.request(1);
    expect(probe.error.cause).toBe('text');
  });

  test('cancelling a future aborts its signal, and only real failures are reported after that', async () => {
    const aborting = (reason) => (signal) =>
      new Promise((_, reject) => signal.addEventListener('abort', () => reject(reason ?? signal.reason)));
    watch(Mono.fromFuture(aborting())).cancel();
    watch(Mono.fromFuture(aborting(boom))).cancel();
    await settle();
    expect(dropped).toEqual([boom]);
  });

  test('a million one-by-one requests do not overflow the stack', () => {
    class OneByOne extends BaseSubscriber {
      hookOnSubscribe = () => this.request(1);
      hookOnNext = (value) => ((this.last = value), this.request(1));
    }
    expect(Flux.range(1, 1e6).subscribeWith(new OneByOne()).last).toBe(1e6);
  });
});

describe('subscribers', () => {
  test.for([0, -1, 1.5, NaN, '1'])('request(%o) is an error', (count) => {
    const probe = watch(Flux.range(1, 3), 0);
    probe.request(count);
    probe.request(1);
    expect(probe.seen).toEqual(['IllegalArgumentError']);
  });

  test('an error with no callback is reported, and a callback that throws cancels', () => {
    const next = vi.fn(fail);
    expect(Flux.range(1, 3).subscribe(next).isDisposed()).toBe(true);
    expect(next).toHaveBeenCalledOnce();
    expect(dropped).toEqual([boom]);
  });

  test('block times out and cancels', async () => {
    const cancelled = vi.fn();
    await expect(Mono.never().doOnCancel(cancelled).block(Duration.ofMillis(1))).rejects.toThrow(/Timeout on blocking/);
    expect(cancelled).toHaveBeenCalledOnce();
  });

  test('awaiting a Mono names block', async () => {
    await expect((async () => await Mono.just(1))()).rejects.toThrow(/block\(\)/);
  });
});

describe('BaseSubscriber', () => {
  class Logging extends BaseSubscriber {
    log = [];
    hookOnNext(value) {
      this.log.push(value);
      if (value === 'stop') this.cancel();
      if (value === 'throw') fail();
    }
    hookOnError = (error) => this.log.push(error.message);
    hookOnComplete = () => this.log.push('completed');
    hookOnCancel = () => this.log.push('cancelled');
    hookFinally = (type) => this.log.push(type);
  }

  test.for([
    ['go', ['go', 'more', 'completed', 'onComplete']],
    ['stop', ['stop', 'cancelled', 'cancel']],
    ['throw', ['throw', 'boom', 'onError']],
  ])('runs one ending hook and then hookFinally: %s', ([first, log]) => {
    const subscriber = Flux.just(first, 'more').subscribeWith(new Logging());
    expect(subscriber.isDisposed()).toBe(true);
    subscriber.dispose();
    expect(subscriber.log).toEqual(log);
  });

  test('a second subscription leaves the first alone', () => {
    const subscriber = Flux.never().subscribeWith(new Logging());
    Flux.just(1, 2).subscribe(subscriber);
    expect([subscriber.log, subscriber.isDisposed()]).toEqual([[], false]);
  });

  test('reports an error that has no hook', () => {
    Flux.error(boom).subscribe(new (class extends BaseSubscriber {})());
    expect(dropped).toEqual([boom]);
  });
});

describe('Disposables', () => {
  const running = () => Flux.never().subscribe();
  const states = (...all) => all.map((one) => one.isDisposed());

  test('a composite disposes every member, even when one throws, and any that come late', () => {
    const [member, removed, late] = [running(), running(), running()];
    const group = Disposables.composite([{ dispose: fail }, member, removed]);
    expect([group.remove(removed), group.size()]).toEqual([true, 2]);
    expect(() => group.dispose()).toThrow(boom);
    expect(group.add(late)).toBe(false);
    expect(states(member, removed, late)).toEqual([true, false, true]);
    expect(() => Disposables.composite(undefined)).toThrow(/holds Disposables/);
  });

  test('update disposes what a swap held, and replace does not', () => {
    const all = [running(), running(), running(), running()];
    const swap = Disposables.swap();
    swap.update(all[0]);
    swap.update(all[1]);
    swap.replace(all[2]);
    expect(states(...all)).toEqual([true, false, false, false]);
    swap.dispose();
    expect(swap.update(all[3])).toBe(false);
    expect(states(...all)).toEqual([true, false, true, true]);
  });
});

describe('Context and Duration', () => {
  test('a context never changes, and keeps falsy values', () => {
    const context = Context.of('a', 0);
    expect(String(context.put('b', 2).putAll(Context.of('a', 1)).delete('c'))).toBe('Context2{a=1, b=2}');
    expect([context.size(), context.getOrDefault('a', 9), context.getOrDefault('b', 9)]).toEqual([1, 0, 9]);
  });

  test.for([
    [() => Context.of('a'), /keys and values/],
    [() => Context.of('a', 1, 'a', 2), /twice/],
    [() => Context.of('a', null), /null/],
    [() => Context.of('a', 1).get('b'), /does not contain key: b/],
    [() => Context.empty().putAll({ a: 1 }), /putAll needs a Context or a Map/],
    [() => Context.empty().putAll(undefined), /putAll needs a Context or a Map/],
    [() => Duration.ofSeconds('1'), /finite number/],
    [() => Duration.ofMillis(NaN), /finite number/],
  ])('bad input: %s', ([call, message]) => expect(call).toThrow(message));

  test('a duration converts and prints as in Java', () => {
    const all = [Duration.ZERO, Duration.ofMillis(1500), Duration.ofSeconds(90), Duration.ofDays(1)];
    expect(all.map(String)).toEqual(['PT0S', 'PT1.5S', 'PT1M30S', 'PT24H']);
    expect(all.map((one) => one.toMillis())).toEqual([0, 1500, 90_000, 86_400_000]);
  });
});

describe('Schedulers', () => {
  test('threads are named, parallel ones are taken in turn, and an idle elastic one is reused', async () => {
    const names = [];
    for (const kind of ['parallel', 'parallel', 'single', 'boundedElastic', 'boundedElastic', 'immediate']) {
      names.push(await threadName.subscribeOn(Schedulers[kind]()).block());
    }
    expect(names).toEqual(['parallel-1', 'parallel-2', 'single-1', 'boundedElastic-1', 'boundedElastic-1', 'main']);
  });

  test('block is refused on parallel and allowed on boundedElastic', async () => {
    const blocking = Mono.fromCallable(() => Mono.just(1).block());
    await expect(blocking.subscribeOn(Schedulers.parallel()).block()).rejects.toThrow(
      /not supported in thread parallel-1/,
    );
    expect(await blocking.subscribeOn(Schedulers.boundedElastic()).block()).toBe(1);
  });

  test('async callables hold their threads, queue up to the cap, and are rejected past it', async () => {
    const scheduler = Schedulers.newBoundedElastic(2, 1, 'io');
    const gates = [];
    const call = Mono.fromCallable(() => new Promise((resolve) => gates.push(resolve)));
    const named = call.subscribeOn(scheduler).map(() => Schedulers.currentThreadName());
    const probes = Array.from({ length: 5 }, () => watch(named));
    await settle();
    expect(gates).toHaveLength(2);
    expect(probes.map(({ seen }) => seen[0])).toEqual([...Array(4), 'RejectedExecutionError']);
    for (const open of gates) {
      open(true);
      await settle();
    }
    expect(probes.slice(0, 4).map(({ seen }) => seen[0])).toEqual(['io-1', 'io-2', 'io-1', 'io-2']);
  });

  test('a disposed scheduler drops its tasks and rejects new ones', async () => {
    const scheduler = Schedulers.newSingle('mine');
    const task = vi.fn();
    scheduler.schedule(task);
    scheduler.dispose();
    await settle();
    expect(task).not.toHaveBeenCalled();
    expect(() => scheduler.schedule(task)).toThrow('Scheduler unavailable');
  });

  test('a task that throws is reported, and the next still runs', async () => {
    Schedulers.single().schedule(fail);
    await new Promise((resolve) => Schedulers.single().schedule(resolve));
    expect(dropped).toEqual([boom]);
  });

  test('a delay beyond 2^31 ms does not fire early', async () => {
    const probe = watch(Mono.delay(Duration.ofMillis(2 ** 31 + 1)));
    await new Promise((resolve) => setTimeout(resolve, 10));
    expect([probe.seen, realClock.pending]).toEqual([[], 1]);
    probe.cancel();
    expect(realClock.pending).toBe(0);
  });

  test('finished and cancelled pipelines let Node exit', { timeout: 120_000 }, async () => {
    const script = `
      import { Duration, Flux, Mono, Schedulers } from '${new URL('../index.ts', import.meta.url)}';
      const day = Duration.ofDays(1);
      Flux.interval(day).subscribe().dispose();
      Mono.delay(Duration.ofDays(30)).subscribe().dispose();
      await Flux.interval(Duration.ofMillis(1)).take(day).skip(1).blockFirst(day);
      await Flux.range(1, 3).skip(day).subscribeOn(Schedulers.boundedElastic()).blockLast();
      console.log('done');`;
    const options = ['--import', 'tsx', '--input-type=module', '--eval', script];
    const { stdout } = await promisify(execFile)(process.execPath, options, { timeout: 100_000 });
    expect(stdout.trim()).toBe('done');
  });
});
