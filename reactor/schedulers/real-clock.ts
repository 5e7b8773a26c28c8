import { Clock } from './clock.ts';
import { nextTurn, setAlarm } from './event-loop.ts';
import { TimerQueue } from './timer-queue.ts';
import type { Timer } from './timer.ts';

const monotonicNow = performance.now.bind(performance);

/** Runs tasks in real time. It holds one host timer while tasks wait and none otherwise, so Node can exit. */
class RealClock extends Clock {
  private readonly timers = new TimerQueue(() => this.clearAlarm());
  private alarm: { due: number; clear: () => void } | undefined;
  private turnBooked = false;

  /** How many tasks are waiting. */
  get pending(): number {
    return this.timers.size;
  }

  now(): number {
    return Math.floor(performance.timeOrigin + monotonicNow());
  }

  start(timer: Timer, delay: number): void {
    this.timers.add(timer, monotonicNow() + delay);
    this.bookWakeUp();
  }

  /** Forgets every waiting task, so that one test's leftovers cannot run during the next. */
  clear(): void {
    this.timers.clear();
  }

  private bookWakeUp(): void {
    const due = this.timers.firstDue;
    if (due === undefined || this.turnBooked) return;
    const wait = due - monotonicNow();
    if (wait <= 0) {
      this.turnBooked = true;
      nextTurn(() => this.runDueTasks());
    } else if (!this.alarm || due < this.alarm.due) {
      this.clearAlarm();
      this.alarm = { due, clear: setAlarm(wait, () => this.runDueTasks()) };
    }
  }

  private runDueTasks(): void {
    this.clearAlarm();
    this.turnBooked = true;
    // Tasks that these add wait for the next turn, so that I/O is never starved.
    const now = monotonicNow();
    try {
      for (let budget = this.timers.size; budget > 0 && (this.timers.firstDue ?? Infinity) <= now; budget--) {
        this.timers.ringFirst();
      }
    } finally {
      this.turnBooked = false;
      this.bookWakeUp();
    }
  }

  private clearAlarm(): void {
    this.alarm?.clear();
    this.alarm = undefined;
  }
}

export const realClock = new RealClock();
