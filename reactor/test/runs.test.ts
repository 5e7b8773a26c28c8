// `hide()` stops a run, so each pipeline must behave the same with it as without.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Flux, Hooks } from '../index.ts';

const failOn = (bad) => (value) => {
  if (value === bad) throw new Error(`no ${bad}`);
  return value + 1;
};
const STAGES = {
  filter: (flux, see) => flux.filter((value) => see('filter', value) % 3 !== 0),
  map: (flux, see) => flux.map((value) => see('map', value) + 1),
  failingMap: (flux, see) => flux.map((value) => failOn(270)(see('failingMap', value))),
  failingFilter: (flux, see) => flux.filter((value) => failOn(7)(see('failingFilter', value)) % 2 === 0),
  take: (flux) => flux.take(300),
  sum: (flux, see) => flux.reduce(0, (total, value) => total + failOn(500)(see('sum', value))).flux(),
  last: (flux, see) => flux.reduce((_, value) => see('last', value)).flux(),
  carryOn: (flux, see) => flux.onErrorContinue((_, value) => see('skipped', value)),
  discards: (flux, see) => flux.doOnDiscard(Number, (value) => see('discarded', value)),
};
const list = (size) => Array.from({ length: size }, (_, index) => index);
const SOURCES = {
  range: (size, hide) => hide(Flux.range(0, size)),
  array: (size, hide) => hide(Flux.fromArray(list(size))),
  holed: (size, hide) => hide(Flux.fromArray([...list(size), null, 1])),
  flatMap: (size, hide) => hide(Flux.just(0, 5).flatMap((start) => Flux.range(start, size))),
  concatMap: (size, hide) => hide(Flux.just(0, 5).concatMap((start) => Flux.range(start, size).map(failOn(400)))),
};

function observe({ source, size, stages, batch, cancelAfter }, hide) {
  const seen = [];
  const see = (where, value) => (seen.push(`${where} ${value}`), value);
  let subscription;
  let count = 0;
  stages
    .reduce((flux, stage) => STAGES[stage](flux, see), SOURCES[source](size, hide))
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
  return seen;
}

test('emitting in runs changes no callback, value or ending, nor their order', ({ onTestFinished }) => {
  Hooks.onErrorDropped(() => {});
  onTestFinished(() => Hooks.resetOnErrorDropped());
  const pipelines = fc.record({
    source: fc.constantFrom(...Object.keys(SOURCES)),
    size: fc.constantFrom(2, 9, 256, 257, 600),
    stages: fc.array(fc.constantFrom(...Object.keys(STAGES)), { maxLength: 4 }),
    batch: fc.constantFrom(1, 32, 300, Infinity),
    cancelAfter: fc.constantFrom(3, 256, Infinity),
  });
  const property = fc.property(pipelines, (pipeline) => {
    expect(observe(pipeline, (flux) => flux)).toEqual(observe(pipeline, (flux) => flux.hide()));
  });
  fc.assert(property, { seed: 11, numRuns: 2000 });
});
