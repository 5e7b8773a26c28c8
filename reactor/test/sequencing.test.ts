import { describe, expect, test } from 'vitest';
import { Flux, Mono } from '../index.ts';

const all = (flux) => flux.collectList().block();

function chain(start, step) {
  let publisher = start;
  for (let n = 1; n <= 10_000; n++) publisher = step(publisher, n);
  return publisher;
}

describe('taken for a promise', () => {
  test('await rejects with advice, and subscribes to nothing', async () => {
    let calls = 0;
    const mono = Mono.fromCallable(() => ++calls);
    await expect(async () => await mono).rejects.toThrow('Write await mono.block()');
    expect(calls).toBe(0);
  });

  test('so do Promise.resolve and an async return', async () => {
    await expect(Promise.resolve(Flux.never())).rejects.toThrow('await flux.blockLast()');
    await expect((async () => Mono.never())()).rejects.toThrow('returned from an async function');
  });

  test('then refuses a callback, a Flux and undefined', () => {
    expect(() => Mono.just(1).then((n) => n)).toThrow('write map, flatMap or subscribe');
    expect(() => Mono.just(1).then(Flux.just(1, 2))).toThrow('Use thenMany');
    expect(() => Mono.just(1).then(undefined)).toThrow('then needs a Publisher');
  });
});

describe('a chain of 10,000 built in a loop', () => {
  test.for([
    ['concatWith', (flux, n) => flux.concatWith(Mono.just(n))],
    ['concatWithValues', (flux, n) => flux.concatWithValues(n)],
    ['startWith', (flux, n) => flux.startWith(n)],
    ['concat', (flux, n) => Flux.concat(Mono.just(n), flux)],
  ])('%s', async ([, step]) => {
    expect(await chain(Flux.empty(), step).count().block()).toBe(10_000);
  });

  test.for([
    ['then', (mono, step) => mono.then(step)],
    ['then and then()', (mono, step) => mono.then(step).then()],
    ['thenEmpty', (mono, step) => mono.thenEmpty(step)],
    ['thenMany', (mono, step) => mono.thenMany(step)],
  ])('%s runs every step in order', async ([, append]) => {
    let reached = 0;
    const step = (n) => Mono.fromRunnable(() => reached === n - 1 && reached++).hide();
    await Flux.from(chain(Mono.empty(), (mono, n) => append(mono, step(n)))).blockLast();
    expect(reached).toBe(10_000);
  });
});

test('then waits for an async step', async () => {
  const order = [];
  const first = Mono.fromRunnable(() => Promise.resolve().then(() => order.push('first')));
  expect(await first.then(Mono.fromCallable(async () => order.push('second'))).block()).toBe(2);
  expect(order).toEqual(['first', 'second']);
});

test('startWith tells values, iterables and publishers apart', async () => {
  const flux = Flux.just('z')
    .startWith('xy')
    .startWith(new Set([1, 2]))
    .startWith([[0]])
    .startWith(Mono.just('a'));
  expect(await all(flux)).toEqual(['a', [0], 1, 2, 'xy', 'z']);
});

test('concat takes publishers from an iterable as needed, and closes it', async () => {
  const events = [];
  function* pages() {
    try {
      for (let page = 1; ; page++) yield Mono.just(events.push(page));
    } finally {
      events.push('closed');
    }
  }
  expect(await all(Flux.concat(pages()).take(2))).toEqual([1, 2]);
  expect(events).toEqual([1, 2, 'closed']);
});

test.for(['concat', 'merge', 'mergeSequential'])('%s takes no source, one, or a collection', async (name) => {
  expect(await all(Flux[name]())).toEqual([]);
  expect(await all(Flux[name](Flux.just(1, 2)))).toEqual([1, 2]);
  expect(await all(Flux[name](new Set([Flux.just(1, 2), Mono.just(3)])))).toEqual([1, 2, 3]);
  expect(() => Flux[name](Flux.just(1), 2)).toThrow(`${name} needs a Publisher`);
});
