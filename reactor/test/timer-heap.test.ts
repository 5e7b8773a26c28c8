import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CallbackTimer, TimerHeap } from '../schedulers/timer-heap.ts';

test('timers fire by due time and then in order, whichever are disposed', () => {
  const timer = fc.record({ due: fc.nat(20), kept: fc.constantFrom(true, false, false, false) });
  const property = fc.property(fc.array(timer, { maxLength: 600, size: 'max' }), (timers) => {
    const heap = new TimerHeap();
    const fired = [];
    for (const [order, { due, kept }] of timers.entries()) {
      const added = new CallbackTimer(() => fired.push(order));
      heap.add(added, due);
      if (!kept) added.dispose();
    }
    while (heap.size > 0) heap.ringFirst();
    const expected = [...timers.keys()].filter((order) => timers[order].kept);
    expect(fired).toEqual(expected.sort((one, other) => timers[one].due - timers[other].due));
  });
  fc.assert(property, { seed: 3 });
});
