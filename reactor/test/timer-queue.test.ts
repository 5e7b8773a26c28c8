import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Duration, Mono, Schedulers } from '../index.ts';
import { TimerQueue } from '../schedulers/timer-queue.ts';
import { CallbackTimer } from '../schedulers/timer.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';

const due = fc.oneof(
  { weight: 200, arbitrary: fc.nat(40) },
  { weight: 200, arbitrary: fc.double({ min: 0, max: 40, noNaN: true }) },
  { weight: 1, arbitrary: fc.constantFrom(1e12, 1e300, Infinity) },
);
// Rounds of hundreds, so that crowds are sorted and swept while earlier timers still wait.
const round = fc.record({
  dues: fc.array(due, { maxLength: 700, size: 'max' }),
  keepEvery: fc.constantFrom(1, 2, 10),
  rings: fc.nat(400),
});

test('timers ring by due time and then in order, whichever are disposed and whenever they arrive', () => {
  const property = fc.property(fc.array(round, { maxLength: 5 }), (rounds) => {
    const queue = new TimerQueue();
    let waiting = [];
    let added = 0;
    let last;
    for (const { dues, keepEvery, rings } of [...rounds, { dues: [], keepEvery: 1, rings: Infinity }]) {
      const rung = [];
      for (const due of dues) {
        const id = added++;
        const timer = new CallbackTimer(() => (last = id));
        queue.add(timer, due);
        waiting.push({ id, due, timer });
      }
      for (const [index, { timer }] of waiting.entries()) if (index % keepEvery !== 0) timer.dispose();
      waiting = waiting.filter(({ timer }) => !timer.isDisposed());
      waiting.sort((one, other) => one.due - other.due || one.id - other.id);
      while (rung.length < rings && queue.size > 0) {
        const due = queue.firstDue;
        queue.ringFirst();
        rung.push(`${last} at ${due}`);
      }
      expect(rung).toEqual(waiting.splice(0, rings).map(({ id, due }) => `${id} at ${due}`));
    }
    expect(queue.firstDue).toBeUndefined();
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('disposing a scheduler cancels every task that is left, however many came and went', async () => {
  const time = VirtualTimeScheduler.getOrSet();
  const scheduler = Schedulers.newSingle('crowded');
  const ran = [];
  const tasks = Array.from({ length: 500 }, (_, index) => {
    const task = scheduler.schedule(() => ran.push(index), Duration.ofMillis(1 + index));
    if (index % 5 !== 0) task.dispose();
    return task;
  });
  await time.advanceTimeBy(Duration.ofMillis(11));
  scheduler.dispose();
  expect(tasks.filter((task) => !task.isDisposed())).toEqual([]);
  await time.advanceTimeBy(Duration.ofMillis(500));
  time.dispose();
  expect(ran).toEqual([0, 5, 10]);
});

test("a delay runs on, and is cancelled on, a scheduler of the user's own", async () => {
  const time = VirtualTimeScheduler.create();
  const tasks = [];
  const own = {
    createWorker: () => time.createWorker(),
    schedule: (task, delay) => tasks[tasks.push(time.schedule(task, delay)) - 1],
  };
  const seen = [];
  Mono.delay(Duration.ofMillis(5), own).subscribe(() => seen.push(time.now()));
  Mono.delay(Duration.ofMillis(7), own)
    .subscribe(() => seen.push('cancelled'))
    .dispose();
  expect(tasks.map((task) => task.isDisposed())).toEqual([false, true]);
  await time.advanceTimeBy(Duration.ofMillis(10));
  expect(seen).toEqual([5]);
});
