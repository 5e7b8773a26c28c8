import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import * as rx from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { Flux, Mono, Schedulers } from '../index.ts';
import { droppedErrors, settle, watch } from './watching.ts';

const dropped = droppedErrors();
const boom = new Error('boom');

/** `flux`, with a list of the requests and the cancel that reach it. */
function spied(flux) {
  const calls = [];
  return [flux.doOnRequest((count) => calls.push(count)).doOnCancel(() => calls.push('cancel')), calls];
}

describe('from an async iterable', () => {
  test('reads only what is requested, and closes the generator on cancel', async () => {
    const log = [];
    async function* numbers() {
      try {
        for (let n = 0; ; n++) yield (log.push(n), n);
      } finally {
        log.push('closed');
      }
    }
    const probe = watch(Flux.from(numbers()), 2);
    await settle();
    expect(probe.seen).toEqual([0, 1]);
    probe.cancel();
    await settle();
    expect(log).toEqual([0, 1, 'closed']);
  });

  test('signals values and then the failure, and refuses a second reading', async () => {
    async function* failing() {
      yield 1;
      throw boom;
    }
    const flux = Flux.from(failing());
    const probe = watch(flux);
    await settle();
    expect([probe.seen, probe.error]).toEqual([[1, 'Error'], boom]);
    expect(watch(flux).error.message).toMatch(/only once.*Flux\.defer/);
  });

  test('iterates afresh where the iterable allows it, and fails on a null', async () => {
    const flux = Flux.from({
      async *[Symbol.asyncIterator]() {
        yield* [0, null];
      },
    });
    const probes = [watch(flux), watch(flux)];
    await settle();
    for (const probe of probes) expect(probe.seen).toEqual([0, 'NullPointerError']);
  });

  test('names the fix for a promise or an array', () => {
    expect(() => Flux.from(Promise.resolve(1))).toThrow(/Mono\.fromFuture/);
    expect(() => Flux.from([1])).toThrow(/fromIterable/);
    expect(() => Flux.from(undefined)).toThrow(/Flux\.from needs/);
  });
});

describe('from a Node stream', () => {
  test('leaves unrequested values unread', async () => {
    let made = 0;
    const stream = new Readable({ objectMode: true, highWaterMark: 1, read: () => stream.push(++made) });
    const probe = watch(Flux.from(stream), 3);
    await settle();
    expect(probe.seen).toEqual([1, 2, 3]);
    expect(made).toBeLessThanOrEqual(5);
    probe.cancel();
  });

  test.for([0, 1])('cancel destroys it, with %i reads pending', async (count) => {
    const stream = new PassThrough();
    const probe = watch(Flux.from(stream), count);
    await settle();
    probe.cancel();
    expect(stream.destroyed).toBe(true);
    await settle();
    expect([probe.seen, dropped]).toEqual([[], []]);
  });

  test('completes without further demand', async () => {
    const stream = new PassThrough({ objectMode: true });
    stream.write(1);
    stream.end(2);
    await settle();
    const probe = watch(Flux.from(stream), 2);
    await settle();
    expect(probe.seen).toEqual([1, 2, 'complete']);
  });

  test('keeps a failure that came before the subscriber, and signals it without demand', async () => {
    const stream = createReadStream(join(import.meta.dirname, 'no-such-file'));
    const flux = Flux.from(stream);
    await new Promise((resolve) => stream.on('close', resolve));
    const probe = watch(flux, 0);
    await settle();
    expect(probe.error.code).toBe('ENOENT');
  });

  test('fails when someone else destroys it', async () => {
    const stream = new PassThrough();
    const probe = watch(Flux.from(stream));
    stream.destroy();
    await settle();
    expect(probe.error.code).toBe('ERR_STREAM_PREMATURE_CLOSE');
  });
});

describe('from a Web stream', () => {
  test('pulls once for each request, and cancels while a read is pending', async () => {
    let pulls = 0;
    const cancel = vi.fn();
    const pull = (controller) => void (++pulls <= 2 && controller.enqueue(pulls));
    const probe = watch(Flux.from(new ReadableStream({ pull, cancel }, { highWaterMark: 0 })), 2);
    await settle();
    expect(pulls).toBe(2);
    probe.request(1);
    await settle();
    probe.cancel();
    await settle();
    expect(cancel).toHaveBeenCalledOnce();
    expect([probe.seen, dropped]).toEqual([[1, 2], []]);
  });

  test('passes on the completion and the failure without demand', async () => {
    const closing = watch(Flux.from(new ReadableStream({ start: (to) => (to.enqueue(1), to.close()) })), 1);
    const failing = watch(Flux.from(new ReadableStream({ start: (to) => to.error(boom) })), 0);
    await settle();
    expect([closing.seen, failing.error]).toEqual([[1, 'complete'], boom]);
  });
});

describe('from an observable', () => {
  test('buffers what is ahead of demand', () => {
    const probe = watch(
      Flux.from(
        rx.concat(
          rx.of(1, 2, 3),
          rx.throwError(() => boom),
        ),
      ),
      1,
    );
    expect(probe.seen).toEqual([1]);
    probe.request(2);
    expect([probe.seen, probe.error]).toEqual([[1, 2, 3, 'Error'], boom]);
  });

  test('unsubscribes on cancel', () => {
    const subject = new rx.Subject();
    const probe = watch(Flux.from(subject.pipe(rx.mergeMap((n) => rx.of(n, n)))));
    subject.next(1);
    probe.cancel();
    expect([probe.seen, subject.observed]).toEqual([[1, 1], false]);
  });

  test('stops one that emits synchronously', async () => {
    const made = vi.fn();
    expect(await Mono.from(rx.range(5, 1000).pipe(rx.tap(made))).block()).toBe(5);
    expect(made).toHaveBeenCalledOnce();
  });

  test('fails on undefined, and operators ask for Flux.from', () => {
    expect(watch(Flux.from(rx.of(undefined))).seen).toEqual(['NullPointerError']);
    expect(() => Flux.just(1).takeUntilOther(rx.NEVER)).toThrow(/Flux\.from\(observable\)/);
  });
});

describe('to RxJS', () => {
  test('passes on values and errors, from a Flux or a Mono', async () => {
    expect(await rx.lastValueFrom(rx.from(Flux.range(1, 3)).pipe(rx.toArray()))).toEqual([1, 2, 3]);
    await expect(rx.firstValueFrom(rx.from(Mono.error(boom)))).rejects.toBe(boom);
  });

  test('unsubscribing cancels at once, even in the middle of a synchronous run', () => {
    const [never, calls] = spied(Flux.never());
    rx.from(never).subscribe().unsubscribe();
    expect(calls).toEqual([Infinity, 'cancel']);
    const made = vi.fn();
    rx.from(Flux.range(1, 1000).doOnNext(made)).pipe(rx.take(2)).subscribe();
    expect(made).toHaveBeenCalledTimes(2);
  });
});

describe('to an async iterable', () => {
  test('for await requests as it goes, and break cancels', async () => {
    const [flux, calls] = spied(Flux.range(1, 100));
    for await (const n of flux) if (n === 3) break;
    expect(calls).toEqual([1, 1, 1, 'cancel']);
  });

  test('toIterable prefetches, and replenishes at three quarters', async () => {
    const [flux, calls] = spied(Flux.range(1, 100));
    for await (const n of flux.toIterable(4)) if (n === 7) break;
    expect(calls).toEqual([4, 3, 3, 'cancel']);
  });

  test('throws the error after the values that came before it', async () => {
    const iterator = Flux.just(1).concatWith(Flux.error(boom)).toIterable()[Symbol.asyncIterator]();
    const results = await Promise.allSettled([iterator.next(), iterator.next(), iterator.next()]);
    expect(results.map(({ value, reason }) => reason ?? value.value)).toEqual([1, boom, undefined]);
  });

  test('reports an error that the loop left behind', async () => {
    for await (const n of Flux.just(1).concatWith(Flux.error(boom)).toIterable()) if (n === 1) break;
    expect(dropped).toEqual([boom]);
  });

  test('toIterable is refused on a parallel worker, and toFuture is not', async () => {
    const onParallel = (task) => Mono.fromCallable(task).subscribeOn(Schedulers.parallel()).block();
    await expect(onParallel(() => Flux.just(1).toIterable()[Symbol.asyncIterator]())).rejects.toThrow(/is blocking/);
    expect(await onParallel(() => Mono.just(1).toFuture())).toBe(1);
  });
});

describe('to streams and promises', () => {
  test('a slow writable holds the source back, and its failure cancels', async () => {
    const [flux, calls] = spied(Flux.range(1, 1000));
    let finishWrite;
    const writable = new Writable({ objectMode: true, highWaterMark: 1, write: (_n, _, done) => (finishWrite = done) });
    const piping = pipeline(flux, writable);
    await settle();
    expect(calls).toEqual([1]);
    finishWrite(boom);
    await expect(piping).rejects.toBe(boom);
    await settle();
    expect(calls).toEqual([1, 'cancel']);
  });

  test('Readable.from reads it, and destroy cancels while a read is pending', async () => {
    expect(await Readable.from(Flux.range(0, 3)).toArray()).toEqual([0, 1, 2]);
    const [flux, calls] = spied(Flux.never());
    const stream = Readable.from(flux).resume();
    await settle();
    stream.destroy();
    await settle();
    expect(calls).toEqual([1, 'cancel']);
  });

  test('a Web stream requests one value for each read, and cancels while one is pending', async () => {
    const [flux, calls] = spied(Flux.just(1).concatWith(Flux.never()));
    const reader = flux.toReadableStream().getReader();
    await settle();
    expect(calls).toEqual([]);
    expect(await reader.read()).toEqual({ done: false, value: 1 });
    void reader.read();
    await settle();
    await reader.cancel();
    expect(calls).toEqual([1, 1, 'cancel']);
    await expect(Flux.error(boom).toReadableStream().getReader().read()).rejects.toBe(boom);
    expect(await Flux.from(Flux.range(1, 2).toReadableStream()).collectList().block()).toEqual([1, 2]);
  });

  test('toFuture gives the outcome, and its signal cancels', async () => {
    expect(await Mono.empty().toFuture()).toBeUndefined();
    await expect(Mono.error(boom).toFuture()).rejects.toBe(boom);
    const [mono, calls] = spied(Mono.never());
    const abort = new AbortController();
    const future = mono.toFuture(abort.signal);
    abort.abort();
    await expect(future).rejects.toMatchObject({ name: 'CancellationError' });
    expect(calls).toEqual([Infinity, 'cancel']);
  });
});

describe('a Web stream that was filled and closed before it was read', () => {
  test.each([1, 2, 3])('gives its %i chunks, and completes', async (count) => {
    const chunks = Array.from({ length: count }, (_, index) => index);
    const stream = new ReadableStream({
      start(controller) {
        for (const chunk of chunks) controller.enqueue(chunk);
        controller.close();
      },
    });
    expect(await Flux.from(stream).collectList().block()).toEqual(chunks);
  });
});
