import { add, addOne, INNER, isEven, type MainProgram, type Program } from '../workloads.ts';

function chain(size: number): number {
  let total = 0;
  for (let value = 0; value < size; value++) if (isEven(value)) total = add(total, addOne(value));
  return total;
}

function nested(size: number): number {
  let total = 0;
  for (let start = 0; start < size / INNER; start++) {
    for (let value = start; value < start + INNER; value++) total = add(total, value);
  }
  return total;
}

export const programs: Record<MainProgram, Program> = {
  chain,
  flatMap: nested,
  concatMap: nested,
  singles(size) {
    let total = 0;
    for (let value = 0; value < size; value++) total = add(total, value);
    return total;
  },
  zip(size) {
    let total = 0;
    for (let value = 0; value < size; value++) total = add(total, add(value, value + 1));
    return total;
  },
  subscriptions(size) {
    let total = 0;
    for (let value = 0; value < size; value++) total += addOne(value);
    return total;
  },
  batches: chain,
};
