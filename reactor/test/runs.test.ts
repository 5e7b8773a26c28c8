// Ranges and arrays emit in runs. Each pipeline must behave as it does when its values come one by one.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Context, Flux, Hooks } from '../index.ts';

const failOn = (bad) => (value) => {
  if (value === bad) throw new Error(`no ${bad}`);
  return value + 1;
};
const STAGES = {
  filter: (flux, see) => flux.filter((value) => see('filter', value) % 3 !== 0),
  map: (flux, see) => flux.map((value) => see('map', value) + 1),
  failingMap: (flux, see) => flux.map((value) => failOn(270)(see('failingMap', value))),
  failingFilter: (flux, see) => flux.filter((value) => failOn(7)(see('failingFilter', value)) % 2 === 0),
  nullMap: (flux, see) => flux.map((value) => (see('nullMap', value) === 260 ? null : value)),
  truthy: (flux, see) => flux.filter((value) => see('truthy', value) % 5),
  take: (flux) => flux.take(300),
  takeWhile: (flux, see) => flux.takeWhile((value) => see('takeWhile', value) < 280),
  distinct: (flux) => flux.distinct((value) => value >> 1),
  changes: (flux) => flux.distinctUntilChanged((value) => value >> 1),
  sum: (flux, see) => flux.reduce(0, (total, value) => total + failOn(500)(see('sum', value))).flux(),
  last: (flux, see) => flux.reduce((_, value) => see('last', value)).flux(),
  carryOn: (flux, see) => flux.onErrorContinue((_, value) => see('skipped', value)),
  resume: (flux, see, numbers) => flux.onErrorResume(() => numbers(1000, 40)),
  fallback: (flux) => flux.onErrorReturn(-1),
  retry: (flux) => flux.retry(1),
  repeat: (flux) => flux.repeat(1),
  concat: (flux, see, numbers) => flux.concatWith(numbers(2000, 40)),
  orElse: (flux, see, numbers) => flux.switchIfEmpty(numbers(3000, 300)),
  orDefault: (flux) => flux.defaultIfEmpty(-2),
  context: (flux) => flux.contextWrite(Context.of('key', 1)),
  finally: (flux, see) => flux.doFinally((type) => see('finally', type)),
  endings: (flux, see) => flux.doOnCancel(() => see('cancel', '')).doOnError(({ message }) => see('failed', message)),
  discards: (flux, see) => flux.doOnDiscard(Number, (value) => see('discarded', value)),
  requests: (flux, see) => flux.doOnRequest((count) => see('request', count)),
};
const list = (start, size) => Array.from({ length: size }, (_, index) => start + index);
const SOURCES = {
  plain: (size, numbers) => numbers(0, size),
  // Hiding the inners would stop them fusing, which changes what is discarded.
  flatMap: (size, _, make, hide) => hide(Flux.just(0, 5).flatMap((start) => make(start, size))),
  concatMap: (size, numbers) => Flux.just(0, 5).concatMap((start) => numbers(start, size).map(failOn(400))),
  patient: (size, numbers) => Flux.just(0, 5).concatMapDelayError((start) => numbers(start, size).map(failOn(8))),
};
const IN_RUNS = {
  range: (start, size) => Flux.range(start, size),
  array: (start, size) => Flux.fromArray(list(start, size)),
  holed: (start, size) => Flux.fromArray([...list(start, size), null, 1]),
};

function observe({ source, size, stages, batch, cancelAfter }, make, hide = (flux) => flux) {
  const numbers = (start, count) => hide(make(start, count));
  const seen = [];
  const see = (where, value) => (seen.push(`${where} ${value}`), value);
  let subscription;
  let count = 0;
  stages
    .reduce((flux, stage) => STAGES[stage](flux, see, numbers), SOURCES[source](size, numbers, make, hide))
    .subscribe({
      onSubscribe: (given) => (subscription = given).request(batch),
      onNext(value) {
        see('out', value);
        if (++count === cancelAfter) subscription.cancel();
        else if (count % batch === 0 && count < 400) subscription.request(batch);
      },
      onError: (error) => see('error', error.message),
      onComplete: () => see('complete', ''),
    });
  return seen.join();
}

const pipelinesWithout = (stage) =>
  fc.record({
    source: fc.constantFrom(...Object.keys(SOURCES)),
    size: fc.constantFrom(2, 9, 256, 257, 600),
    stages: fc.array(fc.constantFrom(...Object.keys(STAGES).filter((name) => name !== stage)), { maxLength: 5 }),
    batch: fc.constantFrom(1, 32, 300, Infinity),
    cancelAfter: fc.constantFrom(3, 256, Infinity),
  });

beforeEach(() => Hooks.onErrorDropped(() => {}));
afterEach(() => Hooks.resetOnErrorDropped());

// `hide()` stops a run. It also makes a filter request again for each value that it skips.
test('emitting in runs changes no callback, value, discard or ending, nor their order', () => {
  const property = fc.property(
    pipelinesWithout('requests'),
    fc.constantFrom(...Object.values(IN_RUNS)),
    (pipeline, make) => {
      expect(observe(pipeline, make)).toBe(observe(pipeline, make, (flux) => flux.hide()));
    },
  );
  fc.assert(property, { seed: 11, numRuns: 3000 });
});

// An iterator has no runs, and is asked for as much as a range. It also discards the value that it has read ahead.
test('emitting in runs changes no request', () => {
  const iterated = (start, size) => Flux.fromStream(() => list(start, size).values());
  const property = fc.property(pipelinesWithout('discards'), (pipeline) => {
    expect(observe(pipeline, IN_RUNS.range)).toBe(observe(pipeline, iterated));
  });
  fc.assert(property, { seed: 12, numRuns: 3000 });
});

test('a fallback that starts in mid-run adds to the total so far', async () => {
  const recovered = Flux.range(1, 9).map(failOn(4)).onErrorReturn(100);
  expect(await recovered.reduce(0, (total, value) => total + value).block()).toBe(2 + 3 + 4 + 100);
});

test('a filter below concatMap is seen to replace each value that it skips', async () => {
  const requests = [];
  await Flux.just(0, 4)
    .concatMap((start) => Flux.range(start, 4))
    .doOnRequest((count) => requests.push(count))
    .filter((value) => value % 4 !== 0)
    .blockLast();
  expect(requests).toEqual([Infinity, 1, 1]);
});
