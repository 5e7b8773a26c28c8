import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { readLines, recordingFiles } from '../conformance/case.ts';
import { isListedDifference } from '../conformance/differences.ts';
import { generate } from '../conformance/generator/generate.ts';
import { describeMismatch, replay } from '../conformance/observe.ts';

for (const file of recordingFiles()) {
  test(`every case in ${basename(file)} matches Reactor, or is a listed difference`, { timeout: 120_000 }, async () => {
    const cases = readLines(file);
    expect(cases).not.toHaveLength(0);
    const mismatches = await replay(cases);
    expect(mismatches.filter(({ recorded }) => !isListedDifference(recorded)).map(describeMismatch)).toEqual([]);
    expect(mismatches, 'the listed differences').toHaveLength(cases.filter(isListedDifference).length);
  });
}

test('the replayer tells a difference in signals from one in demand', async () => {
  const right = {
    id: 'take',
    plan: 'max',
    pipeline: 'source("a", "1 2 |").take(1)',
    signals: { out: '1@0 |@0' },
    demand: { a: 'subscribe@0 1@0 cancel@0' },
  };
  const mismatches = await replay([right, { ...right, signals: { out: '|@0' } }, { ...right, demand: {} }]);
  expect(mismatches.map(({ part }) => part)).toEqual(['signals', 'demand']);
});

test('a seed decides the generated pipelines', () => {
  const amounts = { perOperator: 1, chains: 20, fused: 20 };
  expect(generate(7, amounts)).toEqual(generate(7, amounts));
  expect(generate(7, amounts)).not.toEqual(generate(8, amounts));
});
