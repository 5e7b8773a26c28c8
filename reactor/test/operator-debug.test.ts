import { afterEach, expect, test } from 'vitest';
import { generate } from '../conformance/generator/generate.ts';
import { observe } from '../conformance/observe.ts';
import { Hooks, Mono } from '../index.ts';

afterEach(() => Hooks.resetOnOperatorDebug());

test('an empty Mono still gets its default while operators are traced', async () => {
  Hooks.onOperatorDebug();
  expect(await Mono.empty().defaultIfEmpty(1).block()).toBe(1);
});

test("tracing operators changes nothing that a pipeline's subscriber sees", async () => {
  const changed = [];
  for (const question of generate(5, { perOperator: 1, chains: 0, fused: 300 })) {
    const plain = await observe(question);
    Hooks.onOperatorDebug();
    const traced = await observe(question);
    Hooks.resetOnOperatorDebug();
    if (traced.signals.out !== plain.signals.out) changed.push(question.pipeline);
  }
  expect(changed).toEqual([]);
});
