import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { Context, Duration, Flux, Fuseable, Mono, Schedulers, TimeoutError } from '../index.ts';
import { AssertionError, StepVerifier, StepVerifierOptions, TestPublisher, ValueFormatters } from '../testing/index.ts';

const { create } = StepVerifier;
const ms = Duration.ofMillis;
const upTo = (count, request = Infinity) => create(Flux.range(1, count), request);
const failing = () => create<number>(Flux.error(new Error('boom')));
const turn = () => new Promise((resolve) => setImmediate(resolve));
const endless = () => Flux.range(1, Number.MAX_SAFE_INTEGER - 1).hide();
const refuse = () => {
  throw new AssertionError('no');
};
const failureOf = (verification) =>
  verification.then(
    () => expect.unreachable('it passed'),
    (failure) => failure,
  );

describe('the first line of a failure is the one that Reactor 3.8.6 gives', () => {
  const named = StepVerifierOptions.create().scenarioName('Demo');
  const withContext = () =>
    create(Flux.just(1, 2).map(String).contextWrite(Context.of('a', 'b'))).expectAccessibleContext();
  const inContext = (expectations) => expectations.then().thenCancel().verify();
  // prettier-ignore
  test.for<[string, () => Promise<unknown>]>([
    ['expectation "expectNext(4)" failed (expected value: 4; actual value: 2)', () => create(Flux.just(0, 2, 4)).expectNext(0, 4).verifyComplete()],
    ['expectation "expectComplete" failed (expected: onComplete(); actual: onNext(1))', () => upTo(1).expectNextCount(0).verifyComplete()],
    ['expectation "expectNext(2)" failed (expected: onNext(2); actual: onComplete())', () => upTo(1).expectNext(1, 2).verifyComplete()],
    ['expectation "expectNextCount(3)" failed (expected: count = 3; actual: counted = 2; signal: onComplete())', () => upTo(2).expectNextCount(3).verifyComplete()],
    ['expectation "expectError()" failed (expected: onError(); actual: onComplete())', () => upTo(0).verifyError()],
    ['expectation "expectErrorMessage" failed (expected error message: "bang"; actual message: boom)', () => failing().verifyErrorMessage('bang')],
    ['expectation "expectError(Class)" failed (expected error of type: TimeoutError; actual type: Error: boom)', () => failing().verifyError(TimeoutError)],
    ['expectation "expectErrorMatches" failed (predicate failed on exception: Error: boom)', () => failing().verifyErrorMatches(async () => false)],
    ['expectation "verifyErrorSatisfies" failed (assertion failed on exception <Error: boom>: no)', () => failing().verifyErrorSatisfies(refuse)],
    ['expectation "expectErrorSatisfies" failed (assertion failed on exception <Error: boom>: no)', () => failing().expectErrorSatisfies(async () => refuse()).verify()],
    ['no', () => failing().consumeErrorWith(refuse).verify()],
    ['expected 1 to be 2 // Object.is equality', () => upTo(1).assertNext((value) => expect(value).toBe(2)).verifyComplete()],
    ['expectation failed (failed running expectation on signal [onNext(1)] with [RangeError]:', () => upTo(1).consumeNextWith(() => Array(-1)).verifyComplete()],
    ['[Demo] expectation "second is three" failed (expected value: 3; actual value: 2)', () => create(Flux.just(1, 2), named).expectNext(1, 3).as('second is three').verifyComplete()],
    ['expectation "expectNextMatches" failed (predicate failed on value: 1)', () => upTo(1).expectNextMatches(() => false).verifyComplete()],
    ['expectation "expectNextSequence" failed (expected : onNext(3); actual: 2; iterable: [1, 3])', () => upTo(3).expectNextSequence([1, 3]).verifyComplete()],
    ['expectation "expectNextSequence" failed (expected next value: 3; actual signal: onComplete(); iterable: [1, 3])', () => upTo(1).expectNextSequence([1, 3]).verifyComplete()],
    ['expectation "expectSubscriptionMatches" failed (predicate failed on subscription: Subscription)', () => upTo(1).expectSubscriptionMatches(() => false).verifyComplete()],
    ['expectation "expectRecordedMatches" failed (expected collection predicate match; actual: [1, 2])', () => upTo(2).recordWith(() => []).expectNextCount(2).expectRecordedMatches(() => false).verifyComplete()],
    ['expectation "consumeRecordedWith" failed (expected record collector; actual record is [null])', () => upTo(0).consumeRecordedWith(() => {}).verifyComplete()],
    ['expectation failed (expected no event: onSubscribe(Subscription))', () => upTo(1).expectNoEvent(ms(1)).verifyComplete()],
    ['Unexpected completion during a no-event expectation', () => upTo(1).expectNext(1).expectNoEvent(ms(1)).verifyComplete()],
    ['Unexpected error during a no-event expectation: Error: boom', () => failing().expectSubscription().expectNoEvent(ms(1)).verifyError()],
    ['expectation "expectTimeout" failed (expected: timeout(1m30.5s); actual: onComplete())', () => upTo(0).verifyTimeout(ms(90_500))],
    ['expectation failed (expected fuseable source but actual Subscription is not: 3)', () => create(Flux.range(1, 2).hide()).expectFusion().verifyComplete()],
    ['expectation failed (expected fusion: (async); actual does not support fusion)', () => upTo(2).expectFusion(Fuseable.ASYNC).verifyComplete()],
    ['expectation failed (expected no fusion; actual: (sync))', () => upTo(2).expectNoFusionSupport().verifyComplete()],
    ['expectation failed (expected fusion mode: (async); actual: (sync))', () => upTo(2).expectFusion(Fuseable.ANY, Fuseable.ASYNC).verifyComplete()],
    ['Expected no accessible Context, got Context0{}', () => create(Flux.range(1, 2).map(String)).expectNoAccessibleContext().verifyComplete()],
    ['Key z not found', () => inContext(withContext().hasKey('z'))],
    ['Expected Context of size 3, got 1', () => inContext(withContext().hasSize(3))],
    ['Expected value c for key a, got b', () => inContext(withContext().contains('a', 'c'))],
    ['Expected value c for key z, key not present', () => inContext(withContext().contains('z', 'c'))],
    ['Expected Context to contain all of {z=1}', () => inContext(withContext().containsAllOf(new Map([['z', 1]])))],
    ['Expected Context to contain same values as Context1{z=1}, but they differ in content', () => inContext(withContext().containsOnly(Context.of('z', 1)))],
    ["Context doesn't match predicate desc", () => inContext(withContext().matches(() => false, 'desc'))],
  ])('%s', async ([firstLine, verify]) => {
    const failure = await failureOf(verify());
    expect(failure).toBeInstanceOf(AssertionError);
    expect(failure.message.split('\n')[0]).toBe(firstLine);
    expect(failure.report.expected).not.toHaveLength(0);
    expect(failure.stack.split('\n').find((line) => /^\s+at /.test(line))).toContain('step-verifier.test.ts');
  });
});

describe('steps run against a synchronous source in the order that they do in Reactor', () => {
  // prettier-ignore
  test.for<[string, number, (step, note) => StepVerifier]>([
    ['req9 n1 n2 n3 A B', 9, (step, note) => step.then(note('A')).expectNext(1).then(note('B')).expectNext(2, 3).expectComplete()],
    ['req9 n1 cancel', 9, (step) => step.expectNext(1).thenCancel()],
    ['cancel req9', 9, (step) => step.thenCancel()],
    ['req9 n1 n2 A cancel', 9, (step, note) => step.expectNext(1).then(note('A')).thenCancel()],
    ['req9 n1 n2 cancel', 9, (step) => step.expectNext(1).expectNoEvent(ms(1)).thenCancel()],
    ['req9 n1 n2 cancel', 9, (step) => step.thenConsumeWhile((value) => value < 2).thenCancel()],
    ['req1 n1 req1 n2 cancel', 1, (step) => step.expectNext(1).thenRequest(1).expectNext(2).thenCancel()],
    ['req1 n1 A req2 n2 n3', 1, (step, note) => step.expectNext(1).then(note('A')).thenRequest(2).expectNext(2, 3).expectComplete()],
    ['req1 n1 req2 n2 n3', 1, (step) => step.expectNext(1).expectNoEvent(ms(1)).thenRequest(2).expectNext(2, 3).expectComplete()],
    ['req2 n1 n2 req1 n3 A', 0, (step, note) => step.expectSubscription().thenRequest(2).then(note('A')).expectNext(1, 2).thenRequest(1).expectNext(3).expectComplete()],
  ])('%s', async ([order, request, script]) => {
    const events = [];
    const note = (event) => (detail = '') => void events.push(event + detail);
    const source = Flux.range(1, 3).doOnRequest(note('req')).doOnNext(note('n')).doOnCancel(note('cancel')).hide();
    await script(create(source, request), note).verify();
    expect(events.join(' ')).toBe(order);
  });
});

describe('values', () => {
  class Point {
    constructor(readonly x) {}
  }
  const cycle = (name) => {
    const node = { name, self: {} };
    return (node.self = node);
  };
  const verifyEqual = (expected, actual) => create(Flux.just(actual)).expectNext(expected).verifyComplete();
  const samples = (n) => [
    [NaN, n],
    { deep: [{ n }] },
    new Map([[{ n }, 1]]),
    new Map([['key', n]]),
    new Set([[n], [0]]),
    new Date(n),
    new Error(`${n}`),
    new Error('', { cause: n }),
    cycle(n),
    new Point(n),
    ms(n),
    Uint8Array.of(n),
    Uint8Array.of(n).buffer,
    RegExp(`${n}`),
    new URL(`a:${n}`),
    Context.of('n', n),
  ];

  test.for([...samples(1).keys()])('sample %i is compared by its contents', async (index) => {
    await verifyEqual(samples(1)[index], samples(1)[index]);
    await expect(verifyEqual(samples(1)[index], samples(2)[index])).rejects.toThrow(AssertionError);
  });

  test('order does not count in a Set, but a class does', async () => {
    await verifyEqual(new Set([1, 2]), new Set([2, 1]));
    await expect(verifyEqual(new Error('x'), new TypeError('x'))).rejects.toThrow('actual value: TypeError: x');
  });

  test('a second line tells values that print alike apart', async () => {
    await expect(verifyEqual(1, '1')).rejects.toThrow(
      "\nThey print alike, but the expected is 1 (number) and the actual is '1' (string).",
    );
    await expect(verifyEqual({ ids: [1] }, { ids: ['1'] })).rejects.toThrow('at .ids[0] the expected is 1 (number)');
    await expect(verifyEqual({ x: 1 }, new Point(1))).rejects.toThrow('{ x: 1 } (Point)');
  });

  test('a formatter reaches into signals, arrays and containers that have an extractor', async () => {
    const options = StepVerifierOptions.create().valueFormatter(ValueFormatters.forClass(Number, (n) => `#${n}`));
    const verify = (value) => create(Flux.just(value), options).expectNext(value, value).verifyComplete();
    await expect(create(Flux.just(1), options).verifyComplete()).rejects.toThrow('actual: onNext(#1)');
    await expect(verify([1, 'a'])).rejects.toThrow('expectNext([#1, a])');
    options.extractor<Point>({
      getTargetClass: () => Point,
      prefix: () => '<',
      suffix: () => '>',
      explode: ({ x }) => [x],
    });
    options.extractor(ValueFormatters.arrayExtractor(Uint8Array));
    await expect(verify(new Point(1))).rejects.toThrow('expectNext(<#1>)');
    await expect(verify(Uint8Array.of(1, 2))).rejects.toThrow('expectNext([#1, #2])');
  });

  test('a recording includes the value that stopped thenConsumeWhile', async () => {
    const script = upTo(4)
      .recordWith(() => new Set())
      .thenConsumeWhile((value) => value < 3);
    await script
      .consumeRecordedWith((seen) => expect([...seen]).toEqual([1, 2, 3]))
      .expectNext(3, 4)
      .verifyComplete();
  });
});

describe('async callbacks', () => {
  test('each is awaited before the next signal is looked at', async () => {
    const order = [];
    const slowly = async (value) => void order.push(`start ${value}`, await turn().then(() => order.length));
    await upTo(3)
      .assertNext(slowly)
      .thenConsumeWhile(async () => true, slowly)
      .then(() => slowly('task'))
      .verifyComplete();
    expect(order).toEqual(['start 1', 0, 'start 2', 2, 'start 3', 4, 'start task', 6]);
  });

  test('a late failure counts', async () => {
    await expect(
      upTo(1)
        .assertNext(() => turn().then(refuse))
        .thenCancel()
        .verify(),
    ).rejects.toThrow('no');
    await expect(
      upTo(0)
        .then(() => turn().then(refuse))
        .verifyComplete(),
    ).rejects.toThrow('no');
  });

  test('an endless source does not outrun them', async () => {
    await create(endless()).assertNext(turn).expectNext(2).thenCancel().verify();
    await expect(create(endless()).assertNext(turn).verifyComplete()).rejects.toThrow('actual: onNext(2)');
  });
});

describe('size', () => {
  test('a million values pass, and a report keeps only the latest', async () => {
    const { report } = await failureOf(upTo(1e6, 0).thenRequest(1e6).expectNextCount(1e6).verifyError());
    expect([report.actual.length, report.omitted]).toEqual([200, 1e6 + 3 - 200]);
    expect(report.partsAt).toEqual({ expected: 3, actual: 199 });
  });

  test('one-by-one requests do not grow the stack', async () => {
    const script = upTo(50_000, 0);
    for (let value = 1; value <= 50_000; value++) script.thenRequest(1).expectNext(value);
    await script.verifyComplete();
  });

  test('an endless source is cancelled at the first failure, or by thenCancel', async () => {
    await expect(create(endless()).expectNext(1, 3).verifyComplete()).rejects.toThrow('actual value: 2');
    await create(endless(), 0).thenRequest(Infinity).expectNext(1).thenAwait(ms(1)).thenCancel().verify();
  });
});

describe('fusion', () => {
  test('SYNC polls without requesting, and stays within its own demand', async () => {
    const [requested, mapped] = [vi.fn(), vi.fn((value) => value)];
    const script = create(Flux.range(1, 2).doOnRequest(requested).map(mapped), 1)
      .expectFusion(Fuseable.SYNC)
      .expectNext(1);
    await script
      .then(() => expect(mapped).toHaveBeenCalledOnce())
      .thenRequest(1)
      .expectNext(2)
      .verifyComplete();
    expect(requested).not.toHaveBeenCalled();
  });

  test('ASYNC polls when told to, and a failed poll is the error', async () => {
    const source = Flux.range(1, 3).hide().publishOn(Schedulers.single());
    await create(source).expectFusion(Fuseable.ANY, Fuseable.ASYNC).expectNext(1, 2, 3).verifyComplete();
    await create(source.map(refuse)).expectFusion(Fuseable.ASYNC).verifyErrorMessage('no');
  });

  test('a value that tryOnNext refuses uses no demand', async () => {
    await upTo(3, 2)
      .enableConditionalSupport((value) => value !== 2)
      .expectNext(1, 3)
      .verifyComplete();
  });
});

describe('the verifier', () => {
  test('sees the context of the operator nearest to the source', async () => {
    const source = Flux.just(1, 2).contextWrite(Context.of('a', 1)).map(String).contextWrite(Context.of('b', 2));
    const options = StepVerifierOptions.create().withInitialContext(Context.of('c', 3));
    await create(source, options)
      .expectAccessibleContext()
      .containsOnly(Context.of('a', 1, 'b', 2, 'c', 3))
      .then()
      .thenCancel()
      .verify();
    await create(Mono.just(1), options).expectAccessibleContext().hasKey('c').then().thenCancel().verify();
    await create(Mono.just(1)).expectNoAccessibleContext().expectNext(1).verifyComplete();
  });

  test('works unbound, keeps the type, and subscribes afresh each time', async () => {
    const subscribed = vi.fn();
    const script = Mono.just('a').doOnSubscribe(subscribed).as(StepVerifier.create);
    const verifier = script.assertNext((value) => expectTypeOf(value).toEqualTypeOf<string>()).expectComplete();
    expect(await verifier.verify()).toBeInstanceOf(Duration);
    await verifier.verify();
    expect(subscribed).toHaveBeenCalledTimes(2);
  });

  test('holds a hand-written publisher to the rules', async () => {
    const handWritten = (misbehave) => ({
      subscribe(subscriber) {
        subscriber.onSubscribe({ request() {}, cancel() {} });
        misbehave(subscriber);
      },
    });
    await expect(create(handWritten((to) => (to.onComplete(), to.onComplete()))).verifyComplete()).rejects.toThrow(
      'did not expect: onComplete()',
    );
    await expect(
      create(
        handWritten((to) => to.onNext(1)),
        0,
      ).verifyComplete(),
    ).rejects.toThrow('request overflow (expected production of at most 0; produced: 1;');
  });

  test('verifyLater subscribes at once and judges afterwards', async () => {
    const hot = TestPublisher.create();
    const [right, wrong] = [1, 2].map((value) => create(hot).expectNext(value).expectComplete().verifyLater());
    hot.assertSubscribers(2).emit(1);
    await turn();
    await right.verify();
    await expect(wrong.verify()).rejects.toThrow('actual value: 1');
  });

  test('refuses a script that requests too little, unless told not to', async () => {
    expect(() => upTo(3, 2).expectNext(1, 2, 3).expectComplete()).toThrow(
      'The scenario will hang at expectNext(3) due to too little request being performed for the expectations to finish; request remaining since last step: 0, expected: 1',
    );
    const options = StepVerifierOptions.create().initialRequest(2).checkUnderRequesting(false);
    await expect(create(Flux.range(1, 3), options).expectNextCount(3).expectComplete().verify(ms(1))).rejects.toThrow(
      'no demand outstanding',
    );
  });

  test('rejects an await on any unfinished stage', async () => {
    for (const stage of [upTo(1), upTo(1).expectNext(1), upTo(1).expectAccessibleContext(), upTo(0).expectComplete()]) {
      await expect(Promise.resolve(stage)).rejects.toThrow('verify() is missing');
    }
  });

  test('logs the script and its signals on request', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await upTo(1).expectNext(1).expectComplete().log().verify();
    expect(log.mock.calls.flat()).toEqual(expect.arrayContaining(['[DEBUG] \t<expectNext(1)>', '[DEBUG] next(1)']));
    log.mockRestore();
  });

  test('names the fix for bad input', () => {
    expect(() => create(Promise.resolve(1) as never)).toThrow('Mono.fromFuture');
    expect(() => StepVerifier.withVirtualTime(Mono.just(1) as never)).toThrow('withVirtualTime(() => …)');
    expect(() => upTo(1).thenAwait(5 as never)).toThrow('Duration.ofMillis(5)');
    expect(() => upTo(1).thenRequest(0)).toThrow('thenRequest: the count');
  });
});
