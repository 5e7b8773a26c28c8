// The Reactive Streams rules that bind a publisher and its subscription, by number, on every operator.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Flux, Mono } from '../../index.ts';
import { pipelineMakers, pipelinesFor } from './operators.ts';
import { OUTLIVES_SUBSCRIBER, PROTOCOL, trial, typesOf } from './trial.ts';

const pipelines = [1, 2].flatMap((seed) => pipelinesFor(seed));
const ALL = { steps: [[0, Infinity]] };
const ONE_BY_ONE = { steps: [[0, 1]], each: true };
const cancelAt = (time, ...later) => ({ steps: [[0, 2], [time, 'cancel'], ...later] });

function rule(title, holds) {
  test(title, async () => {
    const offenders = [];
    for (const pipeline of pipelines) {
      if (!(await holds((plan) => trial(pipeline, plan), pipeline))) offenders.push(pipeline);
    }
    expect(offenders).toEqual([]);
  });
}

describe('a publisher', () => {
  rule('1.1 sends nothing that was not requested', async (run) => {
    return (
      (await run({})).values === 0 &&
      (
        await run({
          steps: [
            [0, 1],
            [700, 1],
          ],
        })
      ).values <= 2
    );
  });
  rule('1.3, 3.3 does not recurse when onNext requests', async (run) => (await run(ONE_BY_ONE)).deepest <= 1);
  rule('1.4, 1.5 signals how it ended', async (run, pipeline) => {
    return /\.never\(|onnect\(2\)|refCount\(2\)/.test(pipeline) || (await run(ALL)).endedAt !== undefined;
  });
  rule('1.7, 1.9 signals onSubscribe first and once, and nothing after the end', async (run) => {
    return PROTOCOL.test(typesOf(await run(ALL))) && PROTOCOL.test(typesOf(await run(ONE_BY_ONE)));
  });
  rule('1.8, 3.12 stops sending values when cancelled', async (run) => {
    return !(
      await run({
        steps: [
          [0, Infinity],
          [150, 'cancel'],
        ],
      })
    ).afterCancel.includes('onNext');
  });
  rule('2.13 never signals null', async (run) => {
    const carried = (await run(ALL)).signals.filter(({ type }) => type === 'onNext' || type === 'onError');
    return carried.every(({ value }) => value !== null && value !== undefined);
  });
});

describe('a subscription', () => {
  rule('3.2, 3.8 adds up the requests made inside onSubscribe', async (run) => {
    const split = await run({
      steps: [
        [0, 1],
        [0, 2],
      ],
    });
    return split.values === (await run({ steps: [[0, 3]] })).values;
  });
  rule('3.6 ignores a request after cancel', async (run) => {
    return (await run(cancelAt(150, [400, 5]))).values === (await run(cancelAt(150))).values;
  });
  rule('3.5, 3.7 ignores a second cancel', async (run) => {
    return typesOf(await run(cancelAt(150, [151, 'cancel']))) === typesOf(await run(cancelAt(150)));
  });
  rule('3.9 fails on a request for less than one', async (run) => {
    for (const count of [0, -1]) {
      const { signals } = await run({ steps: [[0, count]], guarded: true });
      if (signals.length !== 2 || signals[1].value?.name !== 'IllegalArgumentError') return false;
    }
    return true;
  });
  rule('3.13 lets go of its sources when cancelled', async (run, pipeline) => {
    if (OUTLIVES_SUBSCRIBER.test(pipeline)) return true;
    const { liveSources, sourcesEndedAt = 0, timersLeft } = await run(cancelAt(150));
    return liveSources === 0 && sourcesEndedAt <= 150 && !timersLeft;
  });
  rule('3.17 takes demand beyond any bound', async (run) => {
    const huge = await run({
      steps: [
        [0, Infinity],
        [0, Number.MAX_SAFE_INTEGER],
        [0, Infinity],
      ],
    });
    return typesOf(huge) === typesOf(await run(ALL));
  });
});

test.each(Object.entries({ Flux, Mono }))('no operator of %s is left out of these rules', (name, type) => {
  const folder = join(import.meta.dirname, '../../facade', name.toLowerCase());
  const facade = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join();
  const isPublic = (method) => !new RegExp(`(private|protected) (static )?${method}\\b`).test(facade);
  const notOperators = /^(constructor|as|block\w*|subscribe(With)?|getPrefetch|to[A-Z]\w+|lift\w+|@@observable)$/;
  const methodsOf = (holder) =>
    holder === Object.prototype || holder === Function.prototype
      ? []
      : Object.entries(Object.getOwnPropertyDescriptors(holder))
          .filter(([name, { value }]) => typeof value === 'function' && !notOperators.test(name))
          .map(([name]) => name)
          .concat(methodsOf(Object.getPrototypeOf(holder)));
  const missing = (holder, makers, prefix) => {
    const text = pipelinesFor(1, makers).join();
    return methodsOf(holder).filter((method) => isPublic(method) && !text.includes(`${prefix}.${method}(`));
  };
  expect(missing(type.prototype, pipelineMakers[name], '')).toEqual([]);
  expect(missing(type, pipelineMakers.factories, name)).toEqual([]);
});
