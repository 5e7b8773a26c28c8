// Which clock new schedulers get, and the shared schedulers that run on it.
import type { Clock } from './clock.ts';
import { realClock } from './real-clock.ts';
import type { Scheduler } from './scheduler.ts';

const real = { clock: realClock as Clock, shared: new Map<string, Scheduler>() };
let active = real;

/** The virtual clock while one is installed, and otherwise the real one. */
export function currentClock(): Clock {
  return active.clock;
}

/** Makes schedulers obtained from now on run on `clock`. Without one, goes back to real time. */
export function installClock(clock?: Clock): void {
  active = clock ? { clock, shared: new Map() } : real;
}

/** The shared scheduler called `name`, made on first use and again after it has been disposed. */
export function sharedScheduler(name: string, create: () => Scheduler): Scheduler {
  let scheduler = active.shared.get(name);
  if (!scheduler || scheduler.isDisposed()) active.shared.set(name, (scheduler = create()));
  return scheduler;
}

/** Disposes the shared schedulers. */
export function disposeSharedSchedulers(): void {
  for (const scheduler of active.shared.values()) scheduler.dispose();
  active.shared.clear();
}
