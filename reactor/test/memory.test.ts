import { expect, test } from 'vitest';
import { MEMORY_FLAGS } from '../bench/memory.ts';
import { runJob } from '../bench/processes.ts';

// Keeping one small object for each element or round would take more than this.
const LIMIT_KILOBYTES = 2000;
const PATIENCE = 120_000;

test('a fast source and a slow consumer need no more than the prefetch', { timeout: PATIENCE }, async () => {
  const footprints = await runJob('pipelines', 300_000, MEMORY_FLAGS);
  expect(footprints).toHaveLength(4);
  for (const { title, kilobytes } of footprints) expect(kilobytes, title).toBeLessThan(LIMIT_KILOBYTES);
});

test('subscribing to a shared Flux and cancelling leaves nothing behind', { timeout: PATIENCE }, async () => {
  const footprints = await runJob('rounds', null, MEMORY_FLAGS);
  expect(footprints).toHaveLength(4);
  for (const { title, kilobytes } of footprints) expect(kilobytes, title).toBeLessThan(LIMIT_KILOBYTES);
});
