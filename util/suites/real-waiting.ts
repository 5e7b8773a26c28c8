import { setAlarm } from '../../reactor/schedulers/event-loop.ts';
import { realClock } from '../../reactor/schedulers/real-clock.ts';
import { AssertionError } from '../../reactor/testing/index.ts';

const LOOK_EVERY = 5;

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
