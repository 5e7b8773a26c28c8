import { expect, test } from 'vitest';
import { Duration, Flux, GroupedFlux, IllegalStateError } from '../index.ts';

const MANY = 20_000;
const all = (flux) => flux.collectList().block();
const never = Duration.ofHours(1);

test('groupBy keeps 20,000 groups open at once', async () => {
  const groups = Flux.range(0, 2 * MANY).groupBy((n) => n % MANY);
  const sizes = await all(groups.flatMap((group) => group.count(), Infinity));
  expect(sizes).toHaveLength(MANY);
  expect(new Set(sizes)).toEqual(new Set([2]));
});

test('groupBy compares keys as a Map does', async () => {
  const groups = await all(Flux.just(NaN, 0, '0', NaN, false).groupBy((value) => value));
  expect(groups.map((group) => group.key())).toEqual([NaN, 0, '0', false]);
  expect(groups[0]).toBeInstanceOf(GroupedFlux);
  expect(await all(groups[0])).toEqual([NaN, NaN]);
});

test('groupBy refuses a missing key', async () => {
  await expect(all(Flux.just({}).groupBy((order) => order.id))).rejects.toThrow('groupBy: undefined cannot be a key');
});

test.for([
  ['buffer', (source) => source.buffer(1)],
  ['overlapping buffer', (source) => source.buffer(2, 1)],
  ['bufferUntilChanged', (source) => source.bufferUntilChanged()],
  ['bufferTimeout', (source) => source.bufferTimeout(1, never)],
  ['fair bufferTimeout', (source) => source.bufferTimeout(1, never, true)],
  ['window', (source) => source.window(1)],
  ['overlapping window', (source) => source.window(2, 1)],
  ['windowUntil', (source) => source.windowUntil(() => true)],
])('%s serves 20,000 one-by-one requests', async ([, batch]) => {
  const firsts = batch(Flux.range(0, MANY)).concatMap((items) =>
    Array.isArray(items) ? Flux.just(items[0]) : items.reduce((first) => first),
  );
  expect(await firsts.count().block()).toBe(MANY);
});

test.for([
  ['window', (source) => source.window(2), 'only allow a single Subscriber'],
  ['windowUntil', (source) => source.windowUntil(() => true), 'allows only one Subscriber'],
  ['groupBy', (source) => source.groupBy(() => 'key'), 'GroupedFlux allows only one Subscriber'],
])('what %s emits takes one subscriber in its whole life', async ([, split, message]) => {
  const twice = all(split(Flux.just(1, 2)).flatMap((inner) => Flux.concat(inner, inner)));
  await expect(twice).rejects.toThrow(IllegalStateError);
  await expect(twice).rejects.toThrow(message);
});

test('a Set fills up with distinct values', async () => {
  const sets = await all(Flux.just(1, 1, 2, 2, 3).buffer(2, () => new Set()));
  expect(sets).toEqual([new Set([1, 2]), new Set([2, 3])]);
});

test('every overload that takes a supplier uses it', async () => {
  const set = () => new Set();
  const source = Flux.just(1, 2);
  for (const buffers of [
    source.buffer(2, 3, set),
    source.buffer(Flux.never(), set),
    source.bufferTimeout(5, never, set),
    source.bufferTimeout(5, never, set, true),
    source.bufferWhen(Flux.just('open'), () => Flux.never(), set),
  ]) {
    expect(await all(buffers)).toEqual([new Set([1, 2])]);
  }
});

test('a supplier of anything else is named', async () => {
  await expect(all(Flux.just(1).buffer(2, () => ({})))).rejects.toThrow('buffer: the supplier must return');
});

test('windowWhen lets go of upstream when the openings end', () => {
  let cancelled = false;
  Flux.never()
    .doOnCancel(() => (cancelled = true))
    .windowWhen(Flux.empty(), () => Flux.never())
    .subscribe();
  expect(cancelled).toBe(true);
});

test.for([
  ['buffer: maxSize', (source) => source.buffer(0)],
  ['buffer: skip', (source) => source.buffer(2, 1.5)],
  ['window: maxSize', (source) => source.window(-1)],
  ['windowTimeout: maxSize', (source) => source.windowTimeout(0, never)],
  ['bufferTimeout needs a Scheduler', (source) => source.bufferTimeout(1, never, 'fair')],
  ['bufferUntil: cutBefore', (source) => source.bufferUntil(() => true, 1)],
  ['groupBy: the key mapper', (source) => source.groupBy('id')],
  ['groupBy: prefetch', (source) => source.groupBy((n) => n, 0)],
])('bad arguments are refused at assembly: %s', ([message, assemble]) => {
  expect(() => assemble(Flux.just(1))).toThrow(message);
});
