import { describe, expect, test } from 'vitest';
import { Duration, Flux, Mono } from '../../reactor/index.ts';
import { StepVerifier } from '../../reactor/testing/index.ts';
import { describeError } from '../diagnosis/failure.ts';

const shown = (run) =>
  Promise.resolve()
    .then(run)
    .catch((thrown) => describeError(thrown).message);

describe('describeError', () => {
  test('names the expected value first', async () => {
    expect(await shown(() => expect(1, 'calls').toBe(0))).toBe('calls: expected 0, but got 1');
    expect(await shown(() => expect([0]).toEqual(['a']))).toBe("expected [ 'a' ], but got [ 0 ]");
    expect(await shown(() => expect(Array(40).fill(1), 'rows').toEqual([]))).toBe('rows: not as expected');
  });

  test('says what a stalled script waited for, and not how to change the script', async () => {
    const late = StepVerifier.withVirtualTime(() => Mono.delay(Duration.ofMinutes(1)))
      .expectNext(0)
      .expectComplete();
    expect(await shown(() => late.verify(Duration.ofMillis(200)))).toMatch(
      /^Expected onNext\(0\), but nothing more came\.\nA timer is still due in 1m\./,
    );
  });

  test('does not repeat a long value', async () => {
    const long = 'tea '.repeat(30);
    const message = await shown(() => StepVerifier.create(Flux.just('jam')).expectNext(long).verifyComplete());
    expect(message).toBe(`expectation "expectNext(…)" failed (expected value: ${long}; actual value: jam)`);
  });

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
