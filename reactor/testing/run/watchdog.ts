import { setAlarm } from '../../schedulers/event-loop.ts';

/** Patience is counted in ticks, not read off a clock, so a blocked or starved event loop does not use it up. */
const TICK = 20;

/** How long a supervised verification may show no sign of life, in milliseconds. */
export const PATIENCE = { virtual: 60, real: 2000 };

/** Calls `expire` after `millis`, even if that is more than one host timer can wait. Returns the means to stop. */
export function startDeadline(millis: number, expire: () => void): () => void {
  const due = performance.now() + millis;
  const check = (): void => {
    const left = due - performance.now();
    if (left > 0) stop = setAlarm(left, check);
    else expire();
  };
  let stop = setAlarm(millis, check);
  return () => stop();
}

/** What a watchdog watches. */
export interface Watched {
  /** A number that changes whenever something happens. */
  activity(): number;
  /** How long it may stay unchanged at present. `Infinity` while time is meant to be passing. */
  patience(): number;
}

/** Calls `giveUp` once nothing has happened for longer than the patience. Returns the means to stop. */
export function startWatchdog(watched: Watched, giveUp: () => void): () => void {
  let seen: number | undefined;
  let quiet = 0;
  const tick = (): void => {
    const [activity, patience] = [watched.activity(), watched.patience()];
    quiet = activity === seen && patience !== Infinity ? quiet + TICK : 0;
    seen = activity;
    if (quiet >= patience) giveUp();
    else stop = setAlarm(TICK, tick);
  };
  let stop = setAlarm(0, tick);
  return () => stop();
}
