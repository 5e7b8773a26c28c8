import { Clock } from '../schedulers/clock.ts';
import { nextTurn } from '../schedulers/event-loop.ts';
import { schedulerUnavailable } from '../schedulers/task.ts';
import { TimerQueue } from '../schedulers/timer-queue.ts';
import type { Timer } from '../schedulers/timer.ts';

/** A clock that moves only when told to. Promise continuations get to run between its tasks. */
export class VirtualClock extends Clock {
  /** How many tasks it has been given in all. */
  scheduledCount = 0;
  stopped = false;
  private readonly timers = new TimerQueue();
  private time = 0;
  private target = 0;
  private running: Promise<void> | undefined;

  now(): number {
    return this.time;
  }

  /** When the first waiting task is due, if there is one. */
  get nextDue(): number | undefined {
    return this.timers.firstDue;
  }

  /** Whether it is working through due tasks. */
  get busy(): boolean {
    return this.running !== undefined;
  }

  start(timer: Timer, delay: number): void {
    if (this.stopped) throw schedulerUnavailable();
    this.scheduledCount++;
    this.timers.add(timer, this.time + delay);
    if (this.time + delay <= this.target) void this.run();
  }

  /** Moves on by `millis` from where earlier calls left it, running each task at its due time. */
  advanceBy(millis: number): Promise<void> {
    return this.advanceTo(this.target + millis);
  }

  advanceTo(time: number): Promise<void> {
    this.target = Math.max(this.target, time);
    return this.run();
  }

  /** Forgets the waiting tasks, and refuses new ones. */
  stop(): void {
    this.stopped = true;
    this.timers.clear();
  }

  private run(): Promise<void> {
    return (this.running ??= new Promise((resolve, reject) => {
      const step = (): void => {
        const due = this.timers.firstDue;
        if (due === undefined || due > this.target) {
          this.time = this.target;
          this.running = undefined;
          return resolve();
        }
        this.time = due;
        nextTurn(step);
        try {
          this.timers.ringFirst();
        } catch (thrown) {
          reject(thrown);
        }
      };
      nextTurn(step);
    }));
  }
}
