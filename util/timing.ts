// For suites whose subject is time.
import { formatValue } from '../reactor/core/format.ts';
import { Duration, Flux, type Publisher } from '../reactor/index.ts';
import { setAlarm } from '../reactor/schedulers/event-loop.ts';
import { realClock } from '../reactor/schedulers/real-clock.ts';
import { structurallyEqual } from '../reactor/testing/equality.ts';
import { AssertionError, StepVerifier, type Step } from '../reactor/testing/index.ts';
import { now } from './sleep.ts';

/** The clock runs this many milliseconds beyond the expected end, so that a late signal shows as late, not missing. */
const OVERTIME = 60_000;
const LOOK_EVERY = 5;

/**
 * The counterpart of `timeline`. Verifies in virtual time that each value comes that many milliseconds after
 * subscription, and that the sequence fails with an `Error` in the list, or completes with the last value or at
 * `completeAt`.
 */
export async function verifyTimeline<T>(
  supplier: () => Publisher<T>,
  events: readonly (readonly [number, T | Error])[],
  completeAt: number = 0,
): Promise<void> {
  const end = Math.max(completeAt, ...events.map(([millis]) => millis));
  let completedAt: number | undefined;
  let script: Step<T> = StepVerifier.withVirtualTime(() =>
    Flux.from(supplier()).doOnComplete(() => (completedAt = now())),
  ).thenAwait(Duration.ofMillis(2 * end + OVERTIME));

  for (const [millis, expected] of events) {
    const wanted = `${formatValue(expected)} at ${millis} ms`;
    const check = (actual: unknown): void => {
      if (now() === millis && structurallyEqual(actual, expected)) return;
      throw new AssertionError(`Expected ${wanted}, but got ${formatValue(actual)} at ${now()} ms.`);
    };
    if (expected instanceof Error) return void (await script.consumeErrorWith(check).verify());
    script = script.consumeNextWith(check).as(wanted);
  }
  await script.verifyComplete();
  if (completedAt !== end)
    throw new AssertionError(`Expected completion at ${end} ms, but it came at ${completedAt} ms.`);
}

/** Runs `grading`, and fails as soon as it has a timer on the real clock, instead of waiting for that timer. */
export async function withoutRealWaiting<T>(grading: () => Promise<T>): Promise<T> {
  const timersBefore = realClock.pending;
  const graded = grading();
  let stopLooking = (): void => {};
  const caughtWaiting = new Promise<never>((_, reject) => {
    const look = (): void => {
      if (realClock.pending <= timersBefore) return void (stopLooking = setAlarm(LOOK_EVERY, look));
      reject(
        new AssertionError(
          'Your verification waits in real time: it has started a timer on the real clock.\n' +
            'Turn virtual time on before the publisher is built, and let time pass by moving the virtual clock.',
        ),
      );
    };
    look();
  });
  return Promise.race([caughtWaiting, graded]).finally(() => stopLooking());
}
