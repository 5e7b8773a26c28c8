import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate } from '../../conformance/generator/generate.ts';
import { OUTLIVES_SUBSCRIBER, PROTOCOL, trial, typesOf } from './trial.ts';

const chains = generate(31, { perOperator: 0, chains: 1500, fused: 1500 }).map(({ pipeline }) => pipeline);
const step = fc.tuple(fc.constantFrom(0, 0, 1, 90, 250, 600, 1400), fc.constantFrom(1, 1, 2, 5, Infinity));
const plan = fc.record({ steps: fc.array(step, { maxLength: 4 }), each: fc.boolean() });

function forAnyChain(check, pipelines = chains) {
  const property = fc.asyncProperty(fc.constantFrom(...pipelines), plan, fc.integer({ min: 0, max: 1500 }), check);
  return fc.assert(property, { seed: 20, numRuns: 1500 });
}

test('a chain never sends more values than were requested', () =>
  forAnyChain(async (pipeline, demand) => {
    expect((await trial(pipeline, demand)).overrun).toBe(false);
  }));

test('a chain has one terminal signal at most, and nothing after it', () =>
  forAnyChain(async (pipeline, { steps, each }, time) => {
    expect(typesOf(await trial(pipeline, { steps, each }))).toMatch(PROTOCOL);
    expect(typesOf(await trial(pipeline, { steps: [...steps, [time, 'cancel']], each }))).toMatch(PROTOCOL);
  }));

test('a cancel reaches every source and clears every timer', () =>
  forAnyChain(
    async (pipeline, { steps, each }, time) => {
      const seen = await trial(pipeline, { steps: [...steps, [time, 'cancel']], each });
      expect(seen).toMatchObject({ liveSources: 0, timersLeft: false, afterCancel: [] });
      expect(seen.sourcesEndedAt ?? 0).toBeLessThanOrEqual(time);
    },
    chains.filter((pipeline) => !OUTLIVES_SUBSCRIBER.test(pipeline) && !pipeline.includes('.share()')),
  ));
