import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Flux } from '../index.ts';
import { Queue } from '../core/queue.ts';

test('a queue keeps its order as it fills and empties, on both sides of its longest ring', () => {
  const count = fc.constantFrom(1, 7, 8, 32_767, 32_768, 32_769, 70_000);
  const property = fc.property(fc.array(fc.tuple(count, count), { maxLength: 6 }), (rounds) => {
    const queue = new Queue();
    let offered = 0;
    let polled = 0;
    for (const [offers, polls] of [...rounds, [0, Infinity]]) {
      for (let left = offers; left > 0; left--) queue.offer(offered++);
      const last = Math.min(polled + polls, offered);
      while (polled < last && queue.peek() === polled && queue.poll() === polled) polled++;
      expect([polled, queue.size]).toEqual([last, offered - last]);
    }
    expect([queue.peek(), queue.poll()]).toEqual([undefined, undefined]);
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

test.each([1, 9, 40_000, 100_000])('a replay of the last %i of many values has just those', async (size) => {
  const replayed = Flux.range(0, 100_000).replay(size);
  replayed.connect();
  const values = await replayed.collectList().block();
  expect(values.length).toBe(size);
  expect(values.findIndex((value, index) => value !== 100_000 - size + index)).toBe(-1);
});
