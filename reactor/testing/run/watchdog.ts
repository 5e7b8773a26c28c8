// The two ways in which a verification that does not finish is brought to an end.
import { setAlarm } from '../../schedulers/event-loop.ts';
import type { Playback } from './playback.ts';
import type { Timeline } from './timeline.ts';
import type { VerificationTime } from './verification-time.ts';

/** Patience is counted in ticks, not read off a clock, so a blocked or starved event loop does not use it up. */
const TICK = 20;
const VIRTUAL_PATIENCE = 60;
const REAL_PATIENCE = 2000;

/** Where a verification's signs of life show. */
interface Vitals {
  readonly time: VerificationTime;
  readonly playback: Playback;
  readonly timeline: Timeline;
}

/**
 * Calls `expire` after `millis`. As in Reactor, a wait that the script asked for is finished first; but a virtual
 * clock that never comes to rest gets only so long. Returns the means to stop.
 */
export function startDeadline({ time }: Vitals, millis: number, expire: () => void): () => void {
  const due = performance.now() + millis;
  let grace = REAL_PATIENCE;
  return poll(millis, () => {
    const left = due - performance.now();
    if (left > 0) return left;
    const waiting = time.virtual ? time.virtual.busy && (grace -= TICK) > 0 : time.passing;
    return waiting ? TICK : void expire();
  });
}

/** Calls `giveUp` once nothing has happened for a while, and nothing is meant to. Returns the means to stop. */
export function startWatchdog({ time, playback, timeline }: Vitals, giveUp: () => void): () => void {
  let before = '';
  let quiet = 0;
  return poll(0, () => {
    const { step, taken } = playback.place;
    const state = [
      timeline.length,
      step,
      taken,
      playback.tasks.size,
      playback.awaited,
      time.virtual?.scheduledCount,
    ].join();
    const moving = state !== before || time.passing || time.virtual?.busy;
    quiet = moving ? 0 : quiet + TICK;
    before = state;
    const patience = time.virtual && playback.awaited === 0 ? VIRTUAL_PATIENCE : REAL_PATIENCE;
    return quiet < patience ? TICK : void giveUp();
  });
}

/** Calls `check` after `delay`, and again after each delay that it returns. */
function poll(delay: number, check: () => number | undefined): () => void {
  const wake = (): void => {
    const next = check();
    if (next !== undefined) stop = setAlarm(next, wake);
  };
  let stop = setAlarm(delay, wake);
  return () => stop();
}
