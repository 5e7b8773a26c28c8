import type { Disposable } from '../../../reactor/index.ts';
import type { VirtualClock } from '../../../reactor/testing/virtual-clock.ts';

type Start = (task: (...args: unknown[]) => void, millis?: number, ...args: unknown[]) => Disposable;
type Clear = (timer?: Disposable) => void;

/** The host's timer functions, on a virtual clock, so that what a program times by hand is drawn in its place. */
export function virtualTimers(
  clock: VirtualClock,
): Record<'setTimeout' | 'setInterval', Start> & Record<'clearTimeout' | 'clearInterval', Clear> {
  const clear: Clear = (timer) => timer?.dispose?.();
  return {
    setTimeout: (task, millis, ...args) => clock.after(Math.max(Number(millis) || 0, 0), () => task(...args)),
    setInterval(task, millis, ...args) {
      const period = Math.max(Number(millis) || 0, 1);
      let next = clock.after(period, tick);
      function tick(): void {
        next = clock.after(period, tick);
        task(...args);
      }
      return { dispose: () => next.dispose(), isDisposed: () => next.isDisposed() };
    },
    clearTimeout: clear,
    clearInterval: clear,
  };
}
