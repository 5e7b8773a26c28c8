import { afterEach, describe, expect, expectTypeOf, test } from 'vitest';
import { Flux, Hooks, Mono } from '../index.ts';

const all = (flux) => flux.collectList().block();
const MILLION = 1_000_000;

afterEach(() => Hooks.resetOnErrorDropped());

describe('zip', () => {
  test('makes a fresh tuple of up to eight sources', async () => {
    const n = Flux.range(1, 2);
    const zipped = Flux.zip(n, Flux.just('a', 'b'), Flux.just(true, false), n, n, n, n, n);
    expectTypeOf(zipped).toEqualTypeOf<Flux<[number, string, boolean, number, number, number, number, number]>>();
    expect(await all(zipped)).toEqual([
      [1, 'a', true, 1, 1, 1, 1, 1],
      [2, 'b', false, 2, 2, 2, 2, 2],
    ]);
  });

  test('gives a combinator an array that it may keep', async () => {
    const zipped = Flux.zip((values) => values, Flux.range(1, 2), Flux.range(3, 2));
    expect(await all(zipped)).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  test('reads an iterable of sources at each subscription, and applies the prefetch', async () => {
    const requests = [];
    const sources = new Set([Flux.range(1, 2).doOnRequest((count) => requests.push(count))]);
    const zipped = Flux.zip(sources, 5, (values) => values.join('+'));
    sources.add(Flux.range(3, 2));
    expect(await all(zipped)).toEqual(['1+3', '2+4']);
    expect(requests).toEqual([5]);
  });

  test('takes falsy values for values', async () => {
    expect(await all(Flux.zip(Flux.just(0, NaN), Flux.just('', false)))).toEqual([
      [0, ''],
      [NaN, false],
    ]);
  });

  test('waits for an async callable, and calls it once', async () => {
    let calls = 0;
    expect(
      await all(
        Flux.zip(
          Flux.range(5, 3),
          Mono.fromCallable(async () => ++calls),
        ),
      ),
    ).toEqual([[5, 1]]);
    expect(calls).toBe(1);
  });

  test('fails when a source ignores its demand', async () => {
    const flood = {
      subscribe(subscriber) {
        subscriber.onSubscribe({ request() {}, cancel() {} });
        for (let n = 0; n < 34; n++) subscriber.onNext(n);
      },
    };
    await expect(all(Flux.zip(flood, Flux.never()))).rejects.toMatchObject({ name: 'OverflowError' });
  });

  test('closes a generator that outlasts the Flux', async () => {
    let closed = false;
    function* ids() {
      try {
        for (let id = 1; ; id++) yield id;
      } finally {
        closed = true;
      }
    }
    expect(await all(Flux.just('a', 'b').zipWithIterable(ids()))).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
    expect(closed).toBe(true);
  });
});

describe('natural order', () => {
  test.for([
    [2, 10],
    ['B', 'a'],
    [2n, 10n],
    [new Date(1), new Date(2)],
  ])('puts %s before %s', async ([low, high]) => {
    expect(await all(Flux.mergeComparing(Flux.just(high), Flux.just(low)))).toEqual([low, high]);
  });

  test('asks for a comparator otherwise', async () => {
    await expect(all(Flux.mergeComparing(Flux.just({}), Flux.just({})))).rejects.toThrow(/mergeComparing.*comparator/);
  });
});

test('firstWithValue tells how each source ended', async () => {
  const error = await Mono.firstWithValue([Mono.error(new Error('down')), Mono.empty()])
    .block()
    .catch((e) => e);
  expect(error.cause.errors.map(({ message }) => message)).toEqual(['down', 'source at index 1 completed empty']);
});

test('an error that comes after the outcome is reported as dropped', async () => {
  const dropped = [];
  Hooks.onErrorDropped((error) => dropped.push(error.message));
  await expect(Mono.when(Mono.error(new Error('first')), Mono.error(new Error('second'))).block()).rejects.toThrow(
    'first',
  );
  expect(dropped).toEqual(['second']);
});

test('sequenceEqual holds its answer until it is requested', () => {
  const seen = [];
  let subscription;
  Mono.sequenceEqual(Flux.just(NaN, 0), Flux.just(NaN, -0)).subscribe({
    onSubscribe: (given) => (subscription = given),
    onNext: (value) => seen.push(value),
    onError: (error) => seen.push(error),
    onComplete: () => seen.push('complete'),
  });
  expect(seen).toEqual([]);
  subscription.request(1);
  expect(seen).toEqual([true, 'complete']);
});

test('groupJoin cancels both sides when demand runs out', () => {
  const seen = [];
  const side = (name) =>
    Flux.just(1)
      .concatWith(Flux.never())
      .doOnCancel(() => seen.push(name));
  side('left')
    .groupJoin(side('right'), Flux.never, Flux.never, (left) => left)
    .subscribe({ onSubscribe() {}, onNext() {}, onComplete() {}, onError: (error) => seen.push(error.name) });
  expect(seen).toEqual(['left', 'OverflowError', 'right']);
});

describe('bad input', () => {
  const some = Flux.range(1, 3);

  test.for([
    [() => Flux.zip(some, [1, 2]), /zip needs a Publisher.*fromIterable/],
    [() => Flux.zip(() => 1, 0, some, some), /zip: prefetch must be/],
    [() => Flux.combineLatest(some, some), /combineLatest: the combinator must be a function/],
    [() => Flux.mergeComparing(4, some, some), /mergeComparing: the comparator must be a function/],
    [() => some.zipWith(some, 1.5), /zipWith: prefetch must be/],
    [() => some.withLatestFrom(some), /withLatestFrom: the combinator must be a function/],
    [() => Mono.zip(Mono.just(1), Promise.resolve(2)), /zip needs a Publisher.*fromFuture/],
  ])('is refused at assembly: %s', ([build, message]) => {
    expect(build).toThrow(message);
  });

  test.for([
    [() => some.zipWith(some, () => undefined), /zipWith: undefined cannot be an element/],
    [() => some.zipWithIterable([1, null]), /zipWithIterable: null cannot be an element/],
    [() => Flux.firstWithSignal([some, 3]), /firstWithSignal needs a Publisher/],
    [() => Mono.just(1).zipWhen(() => 2), /zipWhen needs a Publisher/],
    [() => some.join(some, () => 5, Flux.never, Math.max), /join needs a Publisher/],
  ])('fails the sequence: %s', async ([build, message]) => {
    await expect(all(Flux.from(build()))).rejects.toThrow(message);
  });
});

describe('a million values, requested one by one', { timeout: 60_000 }, () => {
  const many = Flux.range(0, MILLION).hide();
  const half = Flux.range(0, MILLION / 2);

  test.for([
    ['zip', Flux.zip(many, many)],
    ['combineLatest', Flux.combineLatest(Mono.just(1), many, Math.max)],
    ['mergeComparing', Flux.mergeComparing(half, half)],
    ['or', many.or(Flux.never())],
    ['limitRate', many.limitRate(1)],
    ['parallel', many.parallel()],
  ])('pass through %s', ([, publisher]) => {
    let count = 0;
    let ending;
    let subscription;
    publisher.subscribe({
      onSubscribe: (given) => (subscription = given).request(1),
      onNext: () => (count++, subscription.request(1)),
      onError: (error) => (ending = error),
      onComplete: () => (ending = 'complete'),
    });
    expect([count, ending]).toEqual([MILLION, 'complete']);
  });
});
