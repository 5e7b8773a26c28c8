import { describe, expect, test } from 'vitest';
import { Mono } from '../../reactor/index.ts';
import { StepVerifier } from '../../reactor/testing/index.ts';
import { describeError } from '../diagnosis/failure.ts';

describe('describeError', () => {
  test('keeps the values of an expect that fails inside assertNext', async () => {
    const shelf = (last) => ['strawberry jam', 'breakfast tea', 'olive oil', last];
    const thrown = await StepVerifier.create(Mono.just(shelf('salt')))
      .assertNext((items) => expect(items).toEqual(shelf('pepper')))
      .verifyComplete()
      .catch((error) => error);
    expect(describeError(thrown).comparison).toEqual({
      expected: '[strawberry jam, breakfast tea, olive oil, pepper]',
      actual: '[strawberry jam, breakfast tea, olive oil, salt]',
    });
  });
});
