import { checkDuration, checkFunction } from '../core/checks.ts';
import type { Duration } from '../core/duration.ts';
import { RejectedExecutionError } from '../core/errors.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import type { PoolThread } from './pool-thread.ts';
import { Roster, type Listed } from './roster.ts';
import type { Worker } from './scheduler.ts';

/** What the workers of one scheduler share. */
export interface PoolState {
  readonly clock: Clock;
  readonly workers: Roster<PoolWorker>;
}

/** The error for a task given to a scheduler or worker that has been disposed. */
export function schedulerUnavailable(): Error {
  return new RejectedExecutionError('Scheduler unavailable');
}

/** A series of tasks on one thread. */
export class PoolWorker implements Worker, Listed<PoolWorker> {
  before: PoolWorker | undefined = undefined;
  after: PoolWorker | undefined = undefined;
  readonly tasks = new Roster<Task>();
  private disposed = false;

  /** @param oneOff Whether it is there for a single task, and ends with it. */
  constructor(
    readonly pool: PoolState,
    readonly thread: PoolThread,
    readonly oneOff: boolean,
  ) {
    pool.workers.add(this);
  }

  schedule(task: () => void, delay?: Duration): Disposable {
    return this.start(task, delay === undefined ? 0 : checkDuration(delay, 'schedule'));
  }

  schedulePeriodically(task: () => void, initialDelay: Duration, period: Duration): Disposable {
    const operator = 'schedulePeriodically';
    return this.start(task, checkDuration(initialDelay, operator), checkDuration(period, operator));
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    while (this.tasks.last) this.tasks.last.dispose();
    this.pool.workers.delete(this);
    this.thread.release();
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  private start(action: () => void, delay: number, period?: number): Disposable {
    if (this.disposed) throw schedulerUnavailable();
    return new Task(this, checkFunction(action, 'schedule', 'the task'), delay, period);
  }
}

class Task implements Disposable, Listed<Task> {
  before: Task | undefined = undefined;
  after: Task | undefined = undefined;
  private due: number;
  private timer: Disposable;
  private disposed = false;

  constructor(
    private readonly worker: PoolWorker,
    private readonly action: () => void,
    delay: number,
    private readonly period: number | undefined,
  ) {
    this.due = worker.pool.clock.now() + delay;
    this.timer = this.wait(delay);
    try {
      worker.thread.admit();
    } catch (rejection) {
      this.timer.dispose();
      throw rejection;
    }
    worker.tasks.add(this);
  }

  dispose(): void {
    this.timer.dispose();
    this.leaveQueue();
    this.disposed = true;
    if (this.worker.oneOff) this.worker.dispose();
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  private wait(delay: number): Disposable {
    return this.worker.pool.clock.after(delay, () => this.worker.thread.run(() => this.run()));
  }

  private run(): void {
    if (this.disposed) return;
    if (this.period === undefined) this.leaveQueue();
    let repeats = false;
    try {
      this.action();
      repeats = this.period !== undefined && !this.disposed;
    } finally {
      if (!repeats) this.dispose();
    }
    if (!repeats) return;
    // Measured from the last due time, so that a slow task does not make the series drift.
    this.due += this.period as number;
    this.timer = this.wait(Math.max(0, this.due - this.worker.pool.clock.now()));
  }

  private leaveQueue(): void {
    if (this.worker.tasks.delete(this)) this.worker.thread.dismiss();
  }
}
