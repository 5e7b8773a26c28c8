import { add, addOne, INNER, isEven, type MainProgram, type Program } from '../workloads.ts';

type Numbers = AsyncGenerator<number>;

async function* range(start: number, count: number): Numbers {
  for (let value = start; value < start + count; value++) yield value;
}

async function* filter(values: Numbers, predicate: (value: number) => boolean): Numbers {
  for await (const value of values) if (predicate(value)) yield value;
}

async function* map(values: Numbers, mapper: (value: number) => number): Numbers {
  for await (const value of values) yield mapper(value);
}

/** Generators are pulled one value at a time, so this stands for both `flatMap` and `concatMap`. */
async function* flatten(values: Numbers, mapper: (value: number) => Numbers): Numbers {
  for await (const value of values) yield* mapper(value);
}

async function* zip(ones: Numbers, others: Numbers): Numbers {
  for await (const one of ones) {
    const other = await others.next();
    if (other.done) return;
    yield add(one, other.value);
  }
}

async function sum(values: Numbers): Promise<number> {
  let total = 0;
  for await (const value of values) total = add(total, value);
  return total;
}

const chain: Program = (size) => sum(map(filter(range(0, size), isEven), addOne));
const nested: Program = (size) => sum(flatten(range(0, size / INNER), (start) => range(start, INNER)));

export const programs: Record<Exclude<MainProgram, 'batches'>, Program> = {
  chain,
  flatMap: nested,
  concatMap: nested,
  singles: (size) => sum(flatten(range(0, size), (value) => range(value, 1))),
  zip: (size) => sum(zip(range(0, size), range(1, size))),
  async subscriptions(size) {
    let total = 0;
    for (let value = 0; value < size; value++) total += await sum(map(range(value, 1), addOne));
    return total;
  },
};
