import type { Disposable } from '../../../reactor/index.ts';
import { VirtualTimeScheduler } from '../../../reactor/testing/index.ts';
import type { VirtualClock } from '../../../reactor/testing/virtual-clock.ts';

type Start = (task: (...args: unknown[]) => void, millis?: number, ...args: unknown[]) => Disposable;
type Clear = (timer?: Disposable) => void;

/** The time of a run. A verifier removes the virtual clock when it is done, and then a new one carries on from there. */
export class VirtualTime {
  private current = VirtualTimeScheduler.getOrSet().clock;
  private earlier = 0;

  /** The virtual clock, which is installed anew if need be. */
  clock(): VirtualClock {
    const { clock } = VirtualTimeScheduler.getOrSet();
    if (clock !== this.current) this.earlier += this.current.now();
    return (this.current = clock);
  }

  now(): number {
    const clock = this.clock();
    return this.earlier + clock.now();
  }
}

/** The host's timer functions, on a virtual clock, so that what a program times by hand is drawn in its place. */
export function virtualTimers(
  time: VirtualTime,
): Record<'setTimeout' | 'setInterval', Start> & Record<'clearTimeout' | 'clearInterval', Clear> {
  const clear: Clear = (timer) => timer?.dispose?.();
  return {
    setTimeout: (task, millis, ...args) => time.clock().after(Math.max(Number(millis) || 0, 0), () => task(...args)),
    setInterval(task, millis, ...args) {
      const period = Math.max(Number(millis) || 0, 1);
      let next = time.clock().after(period, tick);
      function tick(): void {
        next = time.clock().after(period, tick);
        task(...args);
      }
      return { dispose: () => next.dispose(), isDisposed: () => next.isDisposed() };
    },
    clearTimeout: clear,
    clearInterval: clear,
  };
}
