import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { Flux, Hooks, Mono, Sinks } from '../index.ts';
import { BitSet } from '../operators/flattening/bit-set.ts';

const MILLION = 1_000_000;
const last = (flux) => flux.blockLast();
const all = (flux) => flux.collectList().block();

/** Subscribes with no demand, and requests one value at a time after the first `request`. */
function oneByOne(flux) {
  const seen = { values: [], completed: false };
  flux.subscribe({
    onSubscribe: (subscription) => (seen.request = () => subscription.request(1)),
    onNext: (value) => (seen.values.push(value), seen.request()),
    onError: (error) => (seen.error = error),
    onComplete: () => (seen.completed = true),
  });
  return seen;
}

afterEach(() => Hooks.resetOnErrorDropped());

describe('long and deep sequences', { timeout: 60_000 }, () => {
  const operators = {
    flatMap: (flux, mapper) => flux.flatMap(mapper),
    'flatMap, one at a time': (flux, mapper) => flux.flatMap(mapper, 1),
    flatMapSequential: (flux, mapper) => flux.flatMapSequential(mapper),
    concatMap: (flux, mapper) => flux.concatMap(mapper),
    'concatMap with prefetch': (flux, mapper) => flux.concatMap(mapper, 8),
    switchMap: (flux, mapper) => flux.switchMap(mapper),
  };

  test.for(Object.keys(operators))('%s takes 100,000 inners of each kind', async (name) => {
    for (const mapper of [(n) => Mono.just(n), (n) => Mono.just(n).hide(), (n) => Flux.just(0, n)]) {
      expect(await last(operators[name](Flux.range(1, 100_000), mapper))).toBe(100_000);
    }
  });

  test('a million one-by-one requests cost no stack', () => {
    const seen = oneByOne(
      Flux.range(0, MILLION / 2)
        .flatMapIterable((n) => [n, n])
        .concatMap((n) => Mono.just(n)),
    );
    seen.request();
    expect([seen.values.length, seen.completed]).toEqual([MILLION, true]);
  });

  test('flatMap drains 100,000 live inners in the order of their slots', () => {
    const sinks = Array.from({ length: 100_000 }, () => Sinks.one());
    const seen = oneByOne(Flux.fromArray(sinks).flatMap((sink) => sink.asMono(), Infinity));
    for (let index = sinks.length - 1; index >= 0; index--) sinks[index].tryEmitValue(index);
    seen.request();
    expect(seen.values.every((value, index) => value === index)).toBe(true);
    expect([seen.values.length, seen.completed]).toEqual([100_000, true]);
  });

  test('a chain of 10,000 mergeWith calls is one operator', async () => {
    let merged = Flux.empty();
    for (let n = 0; n < 10_000; n++) merged = merged.mergeWith(Flux.just(n, n));
    expect(await merged.count().block()).toBe(20_000);
  });

  test.for(['expand', 'expandDeep'])('%s goes 100,000 levels deep', async (name) => {
    expect(await last(Mono.just(1)[name]((n) => (n < 100_000 ? Mono.just(n + 1) : Mono.empty())))).toBe(100_000);
  });
});

describe('inners that only JavaScript has', () => {
  const later = (n) => Mono.fromCallable(async () => n * 2);

  test.for(['flatMap', 'concatMap', 'flatMapSequential'])('%s waits for async callables', async (name) => {
    expect(await all(Flux.range(1, 3)[name](later))).toEqual([2, 4, 6]);
    expect(await all(Flux.range(1, 3)[name](later, 2))).toEqual([2, 4, 6]);
    expect(await all(Flux.from(later(1))[name](later))).toEqual([4]);
  });

  test('an async callable runs once', async () => {
    let calls = 0;
    const counted = Mono.fromCallable(async () => ++calls);
    expect(
      await counted
        .flatMap(() => counted)
        .flatMap(() => counted)
        .block(),
    ).toBe(3);
  });

  test('falsy values are elements', async () => {
    const falsy = [0, '', false, NaN];
    expect(await all(Flux.fromArray(falsy).flatMap(Mono.just).concatMap(Mono.just).switchMap(Mono.just))).toEqual(
      falsy,
    );
  });

  test('flatMapIterable closes a generator on cancel', async () => {
    let closed = false;
    function* endless() {
      try {
        for (;;) yield 1;
      } finally {
        closed = true;
      }
    }
    expect(await all(Flux.just(1, 2).flatMapIterable(endless).take(3))).toEqual([1, 1, 1]);
    expect(closed).toBe(true);
  });
});

describe('bad input', () => {
  const names = ['flatMap', 'concatMap', 'flatMapSequential', 'switchMap', 'expand', 'expandDeep'];

  test.for(names)('%s names itself and the fix', async (name) => {
    const flux = Flux.range(1, 3);
    expect(() => flux[name](Mono.just(1))).toThrow(`${name}: the mapper must be a function`);
    await expect(last(flux[name]((n) => n))).rejects.toThrow(new RegExp(`^${name} needs a Publisher.*Mono.just`));
    await expect(last(flux[name](() => {}))).rejects.toThrow('Is a return missing?');
    await expect(last(flux[name](async (n) => n))).rejects.toThrow('Mono.fromFuture');
  });

  test('counts are checked at assembly', () => {
    expect(() => Flux.just(1).flatMap(Mono.just, 0)).toThrow('flatMap: concurrency must be a whole number, 1 or more');
    expect(() => Flux.just(1).concatMap(Mono.just, 1.5)).toThrow('concatMap: prefetch');
    expect(() => Flux.mergeDelayError(Flux.just(1), Flux.just(2))).toThrow('mergeDelayError: prefetch');
  });

  test('Mono.flatMap refuses a Flux', async () => {
    await expect(
      Mono.just(1)
        .flatMap(() => Flux.just(1, 2))
        .block(),
    ).rejects.toThrow('Use flatMapMany');
  });

  test('flatMapIterable refuses a null element', async () => {
    await expect(last(Flux.just(1, 2).flatMapIterable((n) => [n, null]))).rejects.toThrow('flatMapIterable: null');
  });
});

test('a delayed error is reported as dropped when the subscriber cancels first', () => {
  const dropped = [];
  Hooks.onErrorDropped((error) => dropped.push(error.message));
  const inners = (name) => Flux.just(Flux.error(new Error(name)), Flux.never());
  inners('flat')
    .flatMapDelayError((inner) => inner, 2, 2)
    .subscribe()
    .dispose();
  inners('concat')
    .concatMapDelayError((inner) => inner)
    .subscribe()
    .dispose();
  expect(dropped).toEqual(['flat', 'concat']);
});

test('BitSet finds the same next member as a search does', () => {
  const index = fc.nat(39_999);
  const property = fc.property(fc.uniqueArray(index), index, (members, from) => {
    const set = new BitSet(40_000);
    for (const member of members) set.add(member);
    for (const member of members.splice(0, members.length / 2)) set.delete(member);
    expect(set.next(from)).toBe(members.sort((a, b) => a - b).find((member) => member >= from) ?? -1);
  });
  fc.assert(property, { seed: 1 });
});
