import { describe, expect, test } from 'vitest';
import { hooks } from '../core/hooks.ts';
import { Duration, Flux, IllegalStateError, Mono, NullPointerError, OverflowError } from '../index.ts';
import { PublisherProbe, StepVerifier, TestPublisher } from '../testing/index.ts';

const { create } = StepVerifier;
const { Violation } = TestPublisher;

describe('TestPublisher', () => {
  test('a hot one sends only to those who are there, and tells latecomers how it ended', async () => {
    const source = TestPublisher.create().next(0);
    await create(source)
      .then(() => source.emit(1, 2))
      .expectNext(1, 2)
      .verifyComplete();
    await create(source).verifyComplete();
    expect(source.assertNoSubscribers().assertNotCancelled().subscribeCount()).toBe(1);
  });

  test('a hot one fails a subscriber that has no demand', async () => {
    const source = TestPublisher.create();
    await create(source, 0)
      .then(() => source.next(1))
      .verifyError(IllegalStateError);
  });

  test('a cold one replays as requested, and holds its error back', async () => {
    const source = TestPublisher.createCold().next(1, 2).error(new Error('boom'));
    await create(source, 1)
      .expectNext(1)
      .then(() => source.assertSubscribers())
      .thenRequest(1)
      .expectNext(2)
      .verifyError();
    await create(source).expectNext(1, 2).verifyErrorMessage('boom');
    await create(TestPublisher.createColdNonBuffering().emit(1, 2), 1).expectNext(1).verifyError(OverflowError);
  });

  test('its Mono stops at the first value, unless it is non-compliant', async () => {
    await create(TestPublisher.createCold().next(1, 2).mono()).expectNext(1).verifyComplete();
    await create(TestPublisher.createColdNonCompliant(false, Violation.ALLOW_NULL).emit(1, 2).mono())
      .expectNext(1, 2)
      .verifyComplete();
  });

  test('each violation breaks its rule', async () => {
    const overflowing = TestPublisher.createNoncompliant(Violation.REQUEST_OVERFLOW);
    await expect(
      create(overflowing, 0)
        .then(() => overflowing.next(1))
        .verifyComplete(),
    ).rejects.toThrow('request overflow');
    expect(() => overflowing.assertRequestOverflow().assertNoRequestOverflow()).toThrow('Unexpected request overflow');

    const nullable = TestPublisher.createNoncompliant(Violation.ALLOW_NULL);
    await create(nullable)
      .then(() => nullable.emit(null))
      .expectNext(null)
      .verifyComplete();
    expect(() => TestPublisher.create().next(null)).toThrow(NullPointerError);

    const deaf = TestPublisher.createNoncompliant(Violation.DEFER_CANCELLATION);
    deaf.flux().subscribe().dispose();
    deaf.assertCancelled(1).assertSubscribers(1);
  });

  test.for<[string, (source: TestPublisher<unknown>) => unknown]>([
    ['Expected 2 subscribers, got 1', (source) => source.assertSubscribers(2)],
    ['Expected no subscribers, got 1', (source) => source.assertNoSubscribers()],
    ['Expected at least 1 cancellation', (source) => source.assertCancelled()],
    ['Expected 2 cancellations, got 0', (source) => source.assertCancelled(2)],
    ['Expected some request overflow', (source) => source.assertRequestOverflow()],
    ['Expected smallest requested amount to be >= 5; got 4', (source) => source.next(1).assertMinRequested(5)],
    ['Expected largest requested amount to be <= 1; got 5', (source) => source.assertMaxRequested(1)],
    ["PublisherProbe should have been cancelled but it wasn't", (source) => source.assertWasCancelled()],
    ['PublisherProbe should not have been requested but it was', (source) => source.assertWasNotRequested()],
  ])('fails with: %s', ([message, assertion]) => {
    const source = TestPublisher.create();
    source.flux().take(5).subscribe();
    expect(() => assertion(source)).toThrow(message);
  });
});

describe('PublisherProbe', () => {
  test('shows which branch was taken', async () => {
    const fallback = PublisherProbe.empty<number>();
    await create(Mono.just(1).switchIfEmpty(fallback.mono())).expectNext(1).verifyComplete();
    fallback.assertWasNotSubscribed();
    await create(Mono.empty().switchIfEmpty(fallback.mono())).verifyComplete();
    expect([fallback.subscribeCount(), fallback.wasRequested(), fallback.wasCancelled()]).toEqual([1, true, false]);
  });

  test("counts a subscriber's cancel, but not that of its own conversion to a Mono", async () => {
    const probe = PublisherProbe.of(Flux.range(1, 3));
    await create(probe.mono()).expectNext(1).verifyComplete();
    probe.assertWasNotCancelled();
    await create(probe.flux()).expectNext(1).thenCancel().verify();
    probe.assertWasCancelled();
  });
});

describe('assertions after a verification', () => {
  /** Discards 1, throws on 2, and drops 3 and a late error. */
  function troubled() {
    const source = TestPublisher.createNoncompliant<number>(Violation.DEFER_CANCELLATION);
    const pipeline = source
      .flux()
      .filter((value) => value > 1)
      .map(() => {
        throw new RangeError('op');
      });
    return create(pipeline)
      .then(() => source.next(1, 2, 3).error(new Error('late')))
      .expectError()
      .verifyThenAssertThat();
  }

  test('pass on what happened, and leave the hooks as they were', async () => {
    const assertions = await troubled().hasDiscardedExactly(1).hasDroppedExactly(3).hasDroppedErrorWithMessage('late');
    assertions.hasOperatorErrors(1).hasOperatorErrorOfType(RangeError).tookLessThan(Duration.ofHours(1));
    assertions.hasOperatorErrorsSatisfying(([[error, value]]) => expect([error.message, value]).toEqual(['op', 2]));
    expect(() => assertions.hasDroppedErrorsSatisfying(async () => {})).toThrow('chain the assertion');
    expect([hooks.nextDropped, hooks.errorDropped, hooks.operatorError.size]).toEqual([undefined, undefined, 0]);
  });

  test('see a value that follows completion', async () => {
    const source = TestPublisher.createNoncompliant(Violation.CLEANUP_ON_TERMINATE);
    const verifier = create(source.flux().map(String))
      .then(() => source.complete().next(1))
      .expectComplete();
    await verifier.verifyThenAssertThat().hasDroppedExactly(1).hasNotDiscardedElements().hasNotDroppedErrors();
  });

  // prettier-ignore
  test.for<[string, unknown, string]>([
    ['hasNotDiscardedElements', undefined, 'Expected no discarded elements, found <[1]>.'],
    ['hasDiscarded', 9, 'Expected discarded elements to contain <[9]>, was <[1]>.'],
    ['hasDiscardedElementsMatching', () => false, 'Expected collection of discarded elements matching the given predicate, did not match: <[1]>.'],
    ['hasDroppedExactly', 9, 'Expected dropped elements to contain exactly <[9]>, was <[3]>.'],
    ['hasNotDroppedErrors', undefined, 'Expected no dropped errors, found <[Error: late]>.'],
    ['hasDroppedErrors', 2, 'Expected exactly 2 dropped errors, 1 found.'],
    ['hasDroppedErrorOfType', TypeError, 'Expected dropped error to be of type TypeError, was Error.'],
    ['hasDroppedErrorMatching', () => false, 'Expected dropped error matching the given predicate, did not match: <Error: late>.'],
    ['hasOperatorErrorWithMessage', 'm', 'Expected operator error with message <"m">, was <"op">.'],
    ['hasOperatorErrorWithMessageContaining', 'm', 'Expected operator error with message containing <"m">, was <"op">.'],
    ['hasDroppedErrorsSatisfying', async (errors) => expect(await errors).toEqual([]), 'to deeply equal []'],
    ['hasOperatorErrorsMatching', async () => false, 'Expected collection of operator errors matching the given predicate'],
    ['tookMoreThan', Duration.ofHours(1), 'Expected scenario to be verified in more than 3600000ms, took'],
  ])('%s fails', async ([method, argument, message]) => {
    await expect(troubled()[method](argument)).rejects.toThrow(message);
  });
});
