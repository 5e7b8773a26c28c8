import { expect, test } from 'vitest';
import { Duration, Flux } from '../../reactor/index.ts';
import { StepVerifier } from '../../reactor/testing/index.ts';
import { describeEvent, describeTime, timelineOf } from '../diagnosis/timeline.ts';

async function timeline(verification) {
  const { earlier, rows } = timelineOf(await verification.catch((error) => error.report));
  const cell = (event) => (event ? describeEvent(event) : '');
  return {
    earlier,
    rows: rows.map(
      (row) => `${row.time ?? ''}|${cell(row.expected)}${row.phase === 'parting' ? '≠' : '|'}${cell(row.actual)}`,
    ),
  };
}

test('pairs expectations with signals, among waits and requests', async () => {
  const { rows } = await timeline(
    StepVerifier.withVirtualTime(() => Flux.just('a', 'b').delayElements(Duration.ofMillis(100)), 1)
      .thenAwait(Duration.ofMillis(100))
      .expectNextMatches(() => true)
      .thenRequest(1)
      .expectNoEvent(Duration.ofMillis(300))
      .expectNext('b')
      .verifyComplete(),
  );
  expect(rows.slice(0, 6)).toEqual([
    '0|onSubscribe()|onSubscribe()',
    '0||request(1)',
    '|thenAwait(100ms)|',
    '100|expectNextMatches|onNext(a)',
    '100|request(1)|request(1)',
    '200|300ms of silence≠onNext(b)',
  ]);
});

test('shows only the end of a long run, and counts the rest', async () => {
  const { earlier, rows } = await timeline(
    StepVerifier.create(Flux.range(1, 1000)).expectNextCount(999).verifyComplete(),
  );
  expect(rows).toContain('|onComplete()≠onNext(1000)');
  expect(rows.length).toBeLessThan(10);
  // The subscription, the request and 999 values came before the parting.
  expect(earlier + rows.findIndex((row) => row.includes('≠'))).toBe(1001);
});

test('times are brief', () => {
  expect([0, 250, 1500, 310_000, 3_600_000].map(describeTime)).toEqual(['0ms', '250ms', '1.5s', '5m10s', '1h']);
});
