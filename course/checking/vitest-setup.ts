// Puts the engine's guard around each test of a lesson when Vitest runs it, so that both give the same verdicts.
import { afterEach, beforeEach, vi } from 'vitest';
import { guardTest, seedFaker, type Guard } from '../engine/guard.ts';
import { parseSeed } from '../engine/verdict.ts';

const seed = parseSeed(process.env.FLUXLINGS_SEED);
let guard: Guard | undefined;

seedFaker(seed);

beforeEach(() => {
  guard = guardTest(seed);
});

afterEach(({ task: { result } }) => {
  const error = guard?.finish(result?.errors?.[0]);
  vi.restoreAllMocks();
  if (!error) return;
  if (result) result.errors = [];
  throw error;
});
