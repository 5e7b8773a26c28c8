import { chain, concatMap, filter, map, newStream, now, runEffects, scan, tap, zip } from '@most/core';
import { asap, newDefaultScheduler } from '@most/scheduler';
import type { Stream } from '@most/types';
import { add, addOne, INNER, isEven, type MainProgram, type Program } from '../workloads.ts';

const scheduler = newDefaultScheduler();

/** most has no `range`. This is the fastest that its rules allow: one task that emits every value. */
function range(start: number, count: number): Stream<number> {
  return newStream<number>((sink, clock) => {
    let active = true;
    return asap(
      {
        run(time) {
          for (let value = start; value < start + count && active; value++) sink.event(time, value);
          if (active) sink.end(time);
        },
        error: sink.error.bind(sink),
        dispose() {
          active = false;
        },
      },
      clock,
    );
  });
}

/** Nor has it `reduce`: its users write `scan`, and keep the last total. */
async function sum(values: Stream<number>): Promise<number> {
  let result = NaN;
  await runEffects(
    tap((total: number) => (result = total), scan<number, number>(add, 0, values)),
    scheduler,
  );
  return result;
}

export const programs: Record<MainProgram, Program> = {
  chain: (size) =>
    sum(
      map(
        (value: number) => value + 1,
        filter((value: number) => value % 2 === 0, range(0, size)),
      ),
    ),
  flatMap: (size) => sum(chain((start) => range(start, INNER), range(0, size / INNER))),
  concatMap: (size) => sum(concatMap((start) => range(start, INNER), range(0, size / INNER))),
  singles: (size) => sum(chain((value) => now(value), range(0, size))),
  zip: (size) => sum(zip(add, range(0, size), range(1, size))),
  async subscriptions(size) {
    let total = 0;
    const take = (value: number): number => (total += value);
    for (let value = 0; value < size; value++) await runEffects(tap(take, map(addOne, now(value))), scheduler);
    return total;
  },
  batches: (size) => sum(map(addOne, filter(isEven, range(0, size)))),
};
