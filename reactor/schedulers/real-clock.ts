import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import { nextTurn, setAlarm } from './event-loop.ts';
import { TimerHeap } from './timer-heap.ts';

const monotonicNow = performance.now.bind(performance);

/** Runs tasks in real time. It holds one host timer while tasks wait and none otherwise, so Node can exit. */
class RealClock implements Clock {
  private readonly timers = new TimerHeap(() => this.clearAlarm());
  private alarm: { due: number; clear: () => void } | undefined;
  private turnBooked = false;

  /** How many tasks are waiting. */
  get pending(): number {
    return this.timers.size;
  }

  now(): number {
    return Math.floor(performance.timeOrigin + monotonicNow());
  }

  after(delay: number, task: () => void): Disposable {
    const timer = this.timers.add(monotonicNow() + delay, task);
    this.bookWakeUp();
    return timer;
  }

  /** Forgets every waiting task, so that one test's leftovers cannot run during the next. */
  clear(): void {
    while (this.timers.size > 0) this.timers.peek()?.dispose();
  }

  private bookWakeUp(): void {
    const first = this.timers.peek();
    if (!first || this.turnBooked) return;
    const wait = first.due - monotonicNow();
    if (wait <= 0) {
      this.turnBooked = true;
      nextTurn(() => this.runDueTasks());
    } else if (!this.alarm || first.due < this.alarm.due) {
      this.clearAlarm();
      this.alarm = { due: first.due, clear: setAlarm(wait, () => this.runDueTasks()) };
    }
  }

  private runDueTasks(): void {
    this.clearAlarm();
    this.turnBooked = true;
    // Tasks that these add wait for the next turn, so that I/O is never starved.
    const now = monotonicNow();
    try {
      for (let budget = this.timers.size; budget > 0; budget--) {
        const timer = this.timers.peek();
        if (!timer || timer.due > now) break;
        timer.fire();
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
