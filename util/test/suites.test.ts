import { describe, expect, test } from 'vitest';
import { Flux } from '../../reactor/index.ts';
import { after, playOut, timeline, tuneIn, verifyTimeline } from '../index.ts';

describe('verifyTimeline', () => {
  test('accepts what timeline plays', async () => {
    const values = [
      [100, 'tea'],
      [100, 'jam'],
    ];
    const failure = [...values, [300, new Error('closed')]];
    await expect(verifyTimeline(() => timeline(values, 500), values, 500)).resolves.toBeUndefined();
    await expect(verifyTimeline(() => timeline(failure), failure)).resolves.toBeUndefined();
  });

  test.each([
    [() => after(400, 'tea'), 'onNext(tea) came at 400 ms instead of 300 ms.'],
    [() => after(300, 'jam'), 'Expected onNext(tea) at 300 ms, but got onNext(jam) at 300 ms.'],
    [() => after(100), 'Expected onNext(tea) at 300 ms, but got onComplete() at 100 ms.'],
    [() => timeline([[300, 'tea']], 1500), 'onComplete() came at 1.5 s instead of 300 ms.'],
    [() => Flux.just('tea').repeat(), 'onNext(tea) came at 0 ms instead of 300 ms.'],
  ])('says in one line what went wrong: %#', async (build, message) => {
    await expect(verifyTimeline(build, [[300, 'tea']])).rejects.toMatchObject({ message });
  });
});

describe('playOut', () => {
  test('lets time pass, and keeps that off the timeline', async () => {
    const { report } = await playOut(() => after(5000, 'jam'))
      .expectNext('tea')
      .verifyComplete()
      .catch((error) => error);
    expect(report.expected.map(({ kind }) => kind)).toEqual(['subscribe', 'next', 'complete']);
    expect(report.actual[report.partsAt.actual]).toEqual({ kind: 'next', label: 'jam', time: 5000 });
  });
});

describe('tuneIn', () => {
  test('records what it has requested, and how the sequence ends', () => {
    const listener = tuneIn(Flux.just('tea', 'jam'), 1);
    expect(listener).toMatchObject({ values: ['tea'], state: 'open' });
    listener.request(1);
    expect(listener.state).toBe('completed');
    expect(listener.signals).toEqual(['onSubscribe', 'onNext(tea)', 'onNext(jam)', 'onComplete']);
  });
});
