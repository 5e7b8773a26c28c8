import { CallbackTimer, type Timer } from './timer.ts';

/** What schedulers tell the time by and run their tasks on: the real one, or a virtual one in tests. */
export abstract class Clock {
  abstract now(): number;

  /** Rings `timer` after `delay` milliseconds, never before returning. Timers ring by due time, then in order. */
  abstract start(timer: Timer, delay: number): void;

  /** Calls `task` after `delay` milliseconds, unless the result is disposed first. */
  after(delay: number, task: () => void): Timer {
    const timer = new CallbackTimer(task);
    this.start(timer, delay);
    return timer;
  }
}
