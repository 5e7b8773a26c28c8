import { describe, expect, test } from 'vitest';
import { Flux } from '../../reactor/index.ts';
import { StepVerifier } from '../../reactor/testing/index.ts';
import { superviseVerifiers } from '../../reactor/testing/supervision.ts';
import { mustReject } from '../suites/grading.ts';

const expecting = (value) => StepVerifier.create(Flux.just(1)).expectNext(value).expectComplete();

describe('mustReject', () => {
  test('does not complain of scripts that a failure left unverified', async () => {
    const supervision = superviseVerifiers();
    await mustReject('a 1', async () => {
      const [first, second] = [expecting(2).verifyLater(), expecting(2).verifyLater()];
      await first.verify();
      await second.verify();
    });
    expect(supervision.finish()).toEqual([]);
  });

  test('names a missing await as the reason that nothing failed', async () => {
    await expect(mustReject('a 1', () => void expecting(2).verify())).rejects.toThrow('never awaited');
  });

  test('fails when the verification passes', async () => {
    await expect(mustReject('a 1', () => expecting(1).verify())).rejects.toThrow('accepts a 1, which is broken');
  });
});
