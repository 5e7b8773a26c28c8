import { describe, expect, test, vi } from 'vitest';
import { Context, Flux, Mono, Schedulers } from '../index.ts';
import { watch } from './watching.ts';

const numbers = Flux.range(1, 4);
const add = (a, b) => a + b;

describe('bad input', () => {
  test.for([
    [() => numbers.take(-1), /take: the count/],
    [() => numbers.take(500, Schedulers.parallel()), /Duration\.ofMillis\(500\)/],
    [() => Mono.just(1).take(500), /Duration\.ofMillis\(500\)/],
    [() => numbers.skip(1.5), /skip: the count/],
    [() => numbers.reduce(add, 0), /initial value comes first/],
    [() => numbers.scan(null, add), /scan: null/],
    [() => numbers.last(undefined), /last: undefined/],
    [() => numbers.ofType('number'), /ofType needs a class/],
    [() => numbers.transform(() => {}), /transform needs a Publisher/],
    [() => numbers.filterWhen(Mono.just, 0), /filterWhen: bufferSize/],
    [() => numbers.toIterable(0), /toIterable: batchSize/],
  ])('throws at assembly: %s', ([assemble, message]) => expect(assemble).toThrow(message));

  test.for([
    [() => numbers.reduce(() => {}), /reduce: undefined.*Return the new total/],
    [() => numbers.handle((_, sink) => sink.next(null)), /handle: null/],
    [() => numbers.cast(String), /Cannot cast 1 to String/],
    [() => numbers.dematerialize(), /needs Signal values/],
    [() => Mono.just(1).filterWhen(() => true), /filterWhen needs a Publisher/],
    [() => Flux.just({}, {}).sort(), /Pass a comparator/],
  ])('fails the sequence: %s', ([assemble, message]) => expect(watch(assemble()).error.message).toMatch(message));
});

test('0, the empty string, false and NaN are values and keys like any other', () => {
  const values = Flux.just(0, '', false, NaN, NaN);
  expect(watch(values.mapNotNull((value) => value).distinct()).seen).toEqual([0, '', false, NaN, 'complete']);
  expect(watch(values.distinctUntilChanged().count()).seen).toEqual([4, 'complete']);
  expect(watch(values.hasElement(NaN)).seen).toEqual([true, 'complete']);
  expect(watch(Flux.empty().last(0)).seen).toEqual([0, 'complete']);
  expect(watch(Flux.just(0, 0).scan(0, add)).seen).toEqual([0, 0, 0, 'complete']);
});

test("handle's sink shows the context, and refuses to be used later", () => {
  let kept;
  const seen = vi.fn();
  numbers
    .handle((_, sink) => (kept = sink).next(sink.contextView().get('a')))
    .subscribe(seen, null, null, Context.of('a', 7));
  expect(seen).toHaveBeenLastCalledWith(7);
  expect(() => kept.next(1)).toThrow(/only during the call/);
});

test('distinct gives each subscriber a store, and cleans it up once', () => {
  const cleanup = vi.fn();
  const flux = numbers.distinct(
    (n) => n % 2,
    () => [],
    (keys, key) => !keys.includes(key) && keys.push(key) > 0,
    cleanup,
  );
  expect(watch(flux).seen).toEqual([1, 2, 'complete']);
  watch(flux, 1).cancel();
  expect(cleanup.mock.calls).toEqual([[[1, 0]], [[1]]]);
});

test('a fused consumer that lags loses no value to take, and gets no duplicate from distinct', () => {
  for (const operator of [(flux) => flux.take(3, false), (flux) => flux.distinct((n) => n % 3)]) {
    const probe = watch(
      operator(numbers.hide().onBackpressureBuffer()).flatMapIterable((n) => [n, n], 2),
      1,
    );
    probe.request(Infinity);
    expect(probe.seen).toEqual([1, 1, 2, 2, 3, 3, 'complete']);
  }
});

test('takeUntilOther cancels upstream when the other publisher fails', () => {
  const cancelled = vi.fn();
  const other = new AbortController();
  const failure = Mono.create((sink) => other.signal.addEventListener('abort', () => sink.error(new Error())));
  const probe = watch(Flux.never().doOnCancel(cancelled).takeUntilOther(failure));
  other.abort();
  expect(probe.seen).toEqual(['Error']);
  expect(cancelled).toHaveBeenCalledOnce();
});

test.for([
  [(flux) => flux.filterWhen((n) => Mono.just(n % 2 === 0)), 100_000],
  [(flux) => flux.takeLast(150_000), 150_000],
  [(flux) => flux.skipLast(150_000), 50_000],
  [(flux) => flux.scan(0, add).materialize(), 200_002],
  [(flux) => flux.hide().handle((n, sink) => n > 199_990 && sink.next(n)), 10],
])('one-by-one requests do not overflow the stack: %s', ([operator, expected]) => {
  let count = 0;
  let upstream;
  operator(Flux.range(1, 200_000)).subscribe({
    onSubscribe: (subscription) => (upstream = subscription).request(1),
    onNext: () => (count++, upstream.request(1)),
    onError() {},
    onComplete() {},
  });
  expect(count).toBe(expected);
});
