import { afterEach, describe, expect, test, vi } from 'vitest';
import { blockingSleep, sleep } from '../../util/sleep.ts';
import { Duration, Flux, Mono, Schedulers } from '../index.ts';
import { StepVerifier, TestPublisher, VirtualTimeScheduler } from '../testing/index.ts';
import { superviseVerifiers } from '../testing/supervision.ts';

const { create, withVirtualTime } = StepVerifier;
const ms = Duration.ofMillis;
const delayed = (millis) => withVirtualTime(() => Mono.delay(ms(millis)));
const ticks = (request = Infinity) => withVirtualTime(() => Flux.interval(ms(100)), request);
const realPause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

afterEach(() => expect(VirtualTimeScheduler.isFactoryEnabled()).toBe(false));

describe('virtual time', () => {
  test('a signal at the very end of expectNoEvent is allowed, and one before it is not', async () => {
    const verify = (millis) =>
      delayed(1000).expectSubscription().expectNoEvent(ms(millis)).expectNext(0).verifyComplete();
    await verify(1000);
    await expect(verify(1001)).rejects.toThrow('expectation failed (expected no event: onNext(0))');
  });

  test('signals are judged while the clock moves', async () => {
    await ticks(1).thenAwait(ms(300)).expectNext(0).thenRequest(5).expectNext(1, 2).thenCancel().verify();
    await ticks().thenAwait(ms(300)).expectNext(0).expectNoEvent(ms(100)).expectNext(1, 2, 3).thenCancel().verify();
    await ticks().thenAwait(Duration.ofDays(1000)).expectNext(0).thenCancel().verify();
  });

  test('expectTimeout limits every gap', async () => {
    await delayed(1000).verifyTimeout(ms(1000));
    await ticks().thenAwait(ms(100)).expectNext(0).thenCancel().verify();
    await expect(delayed(500).verifyTimeout(ms(1000))).rejects.toThrow('(expected: timeout(1s); actual: onNext(0))');
    await expect(ticks().thenAwait(ms(100)).expectNext(0).verifyTimeout(ms(50))).rejects.toThrow(
      'onError(TimeoutError',
    );
    await withVirtualTime(() => Mono.delay(ms(90)).concatWith(Mono.never()))
      .thenAwait(ms(90))
      .expectNext(0)
      .verifyTimeout(ms(100));
  });

  test('async code and hand-overs keep up with the script', async () => {
    const source = TestPublisher.create<number>();
    const slowly = (value) => Mono.fromCallable(() => sleep(ms(50)).then(() => value));
    await withVirtualTime(() => source.flux().concatMap(slowly).subscribeOn(Schedulers.boundedElastic()))
      .then(() => source.emit(7))
      .expectNoEvent(ms(50))
      .expectNext(7)
      .verifyComplete();
  });

  test('a given scheduler is used, then disposed', async () => {
    const scheduler = VirtualTimeScheduler.create();
    await withVirtualTime(
      () => Mono.delay(ms(5)),
      () => scheduler,
      1,
    )
      .then(() => scheduler.advanceTimeBy(ms(5)))
      .expectNext(0)
      .verifyComplete();
    expect([scheduler.now(), scheduler.isDisposed()]).toEqual([5, true]);
  });

  test('a supplier that throws rejects with its own error', async () => {
    await expect(withVirtualTime(() => Mono.just(Array(-1))).verifyComplete()).rejects.toThrow(RangeError);
  });

  test('a second verification at the same time is refused, and the first carries on', async () => {
    const verify = () => delayed(5).thenAwait(ms(5)).expectNext(0).verifyComplete();
    const first = verify();
    await expect(verify()).rejects.toThrow('Another virtual-time verification is still running');
    await first;
  });

  test('the report has the whole script, and the traffic with its times', async () => {
    const script = ticks(2)
      .expectSubscription()
      .expectNoEvent(ms(100))
      .expectNext(0)
      .expectNoEvent(ms(150))
      .expectNext(1);
    const { report } = await script
      .thenCancel()
      .verify()
      .catch((failure) => failure);
    const drawn = (events) => events.map(({ kind, label, time }) => `${kind}(${label})@${time}`).join(' ');
    expect(drawn(report.expected)).toBe(
      'subscribe()@0 silence(0.1s)@0 next(0)@100 silence(0.15s)@100 next(1)@250 cancel()@250',
    );
    expect(drawn(report.actual)).toBe('subscribe()@0 request(2)@0 next(0)@100 next(1)@200');
    expect(report.partsAt).toEqual({ expected: 3, actual: 3 });
  });
});

describe('a timeout names its cause', () => {
  const causeOf = (script) =>
    script
      .expectComplete()
      .verify(ms(1))
      .catch((failure) => failure.message);

  test('no demand', async () => {
    expect(await causeOf(create(Flux.range(1, 3), 2).expectNext(1, 2))).toMatch(
      /^VerifySubscriber timed out on "expectComplete"\nThere is no demand/,
    );
  });

  test('a virtual task that is still due', async () => {
    expect(await causeOf(delayed(1000).thenAwait(ms(400)).expectNext(0))).toContain('still due in 0.6s');
  });

  test('a publisher built outside the supplier', async () => {
    const outside = Mono.delay(Duration.ofHours(1));
    expect(await causeOf(withVirtualTime(() => outside).thenAwait(Duration.ofHours(1)))).toContain(
      'outside the supplier',
    );
  });

  test('a callback that never settles, or a publisher that never subscribes', async () => {
    expect(await causeOf(create(Mono.empty()).then(() => new Promise(() => {})))).toMatch(
      /on "then"\nAn async callback/,
    );
    expect(await causeOf(create({ subscribe() {} }))).toContain('never called onSubscribe');
  });

  test('no ending, under the default timeout', async () => {
    StepVerifier.setDefaultTimeout(ms(1));
    const verification = create(Flux.never()).verifyComplete();
    StepVerifier.resetDefaultTimeout();
    await expect(verification).rejects.toThrow('never ended');
  });

  test('but does not cut short a wait that the script asked for', async () => {
    await create(Flux.never()).expectSubscription().expectNoEvent(ms(30)).thenCancel().verify(ms(1));
  });
});

describe('supervision', () => {
  async function supervised(body) {
    const supervision = superviseVerifiers();
    let sentences;
    try {
      await body();
    } finally {
      sentences = supervision.finish();
    }
    return sentences;
  }
  const script = () => create(Mono.just(1)).expectNext(1);

  test('has nothing to say about verifications that are awaited, returned or chained', async () => {
    expect(await supervised(async () => void (await script().verifyComplete()))).toEqual([]);
    expect(await supervised(() => script().expectComplete().verifyLater().verify())).toEqual([]);
    expect(
      await supervised(() =>
        Promise.all([
          script()
            .verifyError()
            .catch(() => {}),
        ]),
      ),
    ).toEqual([]);
    expect(await supervised(() => script().expectComplete().verifyThenAssertThat().hasNotDroppedErrors())).toEqual([]);
  });

  test('reports each script that was never verified', async () => {
    const sentences = await supervised(
      () => void [script(), script().expectComplete(), delayed(1).thenCancel().verifyLater()],
    );
    expect(sentences).toEqual(Array(3).fill(expect.stringContaining('never verified')));
  });

  test('reports each verification that was never awaited, even one that has failed', async () => {
    const sentences = await supervised(async () => {
      void script().verifyError();
      void script().expectComplete().verifyThenAssertThat().hasDroppedElements();
      await realPause(1);
    });
    expect(sentences).toEqual([
      expect.stringMatching(/^verifyError\(\) was called but never awaited/),
      expect.stringContaining('never awaited'),
    ]);
  });

  test('abandons what is still running', async () => {
    const source = TestPublisher.create();
    await supervised(() => void withVirtualTime(() => source).verifyComplete());
    source.assertCancelled();
  });

  test('gives up on a stuck verification, with the same words every time', async () => {
    await expect(
      supervised(() => delayed(1000).expectNext(0).expectComplete().verify(Duration.ofHours(1))),
    ).rejects.toThrow(/^VerifySubscriber timed out on "expectNext\(0\)"\nA virtual task is still due in 1s,.*\.$/);
    await expect(supervised(() => create(Flux.never()).verifyComplete())).rejects.toThrow('never ended');
    await expect(supervised(() => delayed(1000).expectComplete().verify(ms(100)))).rejects.toThrow(
      'The time limit was 0.1s.',
    );
  }, 60_000);

  test('does not give up because the event loop was blocked, or a callback is slow', async () => {
    const blocked = Mono.fromCallable(async () => {
      await realPause(1);
      blockingSleep(ms(150));
      await realPause(1);
      return 1;
    });
    const slow = vi.fn(() => realPause(150));
    await supervised(() =>
      withVirtualTime(() => blocked)
        .assertNext(slow)
        .verifyComplete(),
    );
    expect(slow).toHaveResolved();
  });
});
