import { checkDuration } from '../reactor/core/checks.ts';
import { currentThread, resumeAs } from '../reactor/core/current-thread.ts';
import type { Duration } from '../reactor/index.ts';
import { currentClock } from '../reactor/schedulers/registry.ts';

/**
 * Waits for `duration`, by the virtual clock if one is installed, and carries on on the same worker.
 * It is what `Thread.sleep` becomes in this course. If `signal` aborts, it rejects at once.
 */
export function sleep(duration: Duration, signal?: AbortSignal): Promise<void> {
  const millis = checkDuration(duration, 'sleep');
  const thread = currentThread();
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = currentClock().after(millis, () => {
      signal?.removeEventListener('abort', abort);
      resumeAs(thread, resolve);
    });
    function abort(): void {
      timer.dispose();
      reject(signal?.reason);
    }
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Freezes the whole event loop for `duration` of real time: no timer fires and no worker runs. Here to show why not. */
export function blockingSleep(duration: Duration): void {
  const end = performance.now() + checkDuration(duration, 'blockingSleep');
  while (performance.now() < end);
}

/** The time in milliseconds, by the virtual clock if one is installed. Subtract two readings to measure a wait. */
export function now(): number {
  return currentClock().now();
}
