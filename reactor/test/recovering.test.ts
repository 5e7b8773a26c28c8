import { afterEach, describe, expect, test, vi } from 'vitest';
import { BufferOverflowStrategy, Context, Duration, Flux, Mono, Retry, RetryExhaustedError } from '../index.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';

const MILLION = 1_000_000;
const down = new RangeError('down');
const failing = Mono.error(down);

function failingTimes(times) {
  let calls = 0;
  return Mono.defer(() => (calls++ < times ? failing : Mono.just(calls)));
}

afterEach(() => {
  VirtualTimeScheduler.reset();
  vi.restoreAllMocks();
});

describe('the stack stays flat', { timeout: 60_000 }, () => {
  test.for([
    ['retry', () => failingTimes(MILLION).retry()],
    ['retryWhen', () => failingTimes(MILLION).retryWhen(Retry.indefinitely())],
    ['repeat', () => Mono.just(1).repeat(MILLION).count()],
    [
      'repeatWhen',
      () =>
        Mono.just(1)
          .repeatWhen((rounds) => rounds.take(MILLION))
          .count(),
    ],
  ])('through a million rounds of %s', async ([, build]) => {
    expect(await build().block()).toBe(MILLION + 1);
  });
});

describe('choosing errors', () => {
  test('by class or by predicate', async () => {
    const recovered = failing
      .onErrorReturn(TypeError, 'type')
      .onErrorComplete((error) => error.message === 'up')
      .onErrorMap(RangeError, (cause) => new SyntaxError('mapped', { cause }))
      .onErrorResume(SyntaxError, (error) => Mono.just(error.cause));
    expect(await recovered.block()).toBe(down);
  });

  test('a handler that throws keeps the first error as suppressed', async () => {
    await expect(failing.onErrorResume(() => 'oops').block()).rejects.toMatchObject({
      message: expect.stringContaining('onErrorResume needs a Publisher'),
      suppressed: [down],
    });
  });
});

describe('Retry', () => {
  test.for([
    [Retry.max(2), 'Retries exhausted: 2/2'],
    [Retry.maxInARow(2), 'Retries exhausted: 2/2 in a row (2 total)'],
  ])('wraps the last error when it gives up', async ([spec, message]) => {
    const error = await failing
      .retryWhen(spec)
      .block()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RetryExhaustedError);
    expect(error).toMatchObject({ message, cause: down });
  });

  test('a spec is immutable, and hands its context to hooks', async () => {
    const seen = [];
    const spec = Retry.max(1)
      .withRetryContext(Context.of('job', 'prices'))
      .doBeforeRetry((signal) => seen.push(signal.retryContextView().get('job')));
    spec.maxAttempts(0);
    expect(await failingTimes(1).retryWhen(spec).block()).toBe(2);
    expect(seen).toEqual(['prices']);
  });

  test.for([
    [0, [0, 100, 200, 400]],
    [0.999, [0, 149, 448, 947]],
  ])('jitter stays between minBackoff and maxBackoff', async ([random, expected]) => {
    vi.spyOn(Math, 'random').mockReturnValue(random);
    const clock = VirtualTimeScheduler.getOrSet();
    const times = [];
    failing
      .doFirst(() => times.push(clock.now()))
      .retryWhen(Retry.backoff(3, Duration.ofMillis(100)).maxBackoff(Duration.ofMillis(500)))
      .subscribe(null, () => {});
    await clock.advanceTimeBy(Duration.ofMinutes(1));
    expect(times).toEqual(expected);
  });
});

describe('using', () => {
  test('closes a resource that knows how', async () => {
    const close = vi.fn();
    await Mono.using(() => ({ close }), Mono.just).block();
    expect(close).toHaveBeenCalledOnce();
  });

  test('a failed asynchronous clean-up says so', async () => {
    await expect(Mono.usingWhen(Mono.just(1), Mono.just, () => failing).block()).rejects.toMatchObject({
      message: 'Async resource cleanup failed after onComplete',
      cause: down,
    });
  });
});

test.for([
  [() => failing.retry(-1), /retry: the number of retries/],
  [() => failing.retry(Retry.max(1)), /retryWhen/],
  [() => failing.retryWhen((errors) => errors), /Retry.from/],
  [() => failing.onErrorReturn(null), /onErrorComplete/],
  [() => failing.onErrorResume(Mono.just(1)), /must be a function/],
  [() => Retry.backoff(3, 100), /Duration.ofMillis\(100\)/],
  [() => Retry.backoff(3, Duration.ZERO).jitter(2), /between 0 and 1/],
  [() => Flux.never().onBackpressureBuffer(0), /maxSize/],
  [() => Flux.never().onBackpressureBuffer(100, 2, String), /Duration.ofMillis\(100\)/],
  [() => Flux.never().onBackpressureBuffer(2, 'OLDEST'), new RegExp(BufferOverflowStrategy.DROP_OLDEST)],
])('bad input names the fix: %s', ([build, message]) => {
  expect(build).toThrow(message);
});
