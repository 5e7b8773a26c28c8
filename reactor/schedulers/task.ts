import { checkDuration, checkFunction } from '../core/checks.ts';
import type { Duration } from '../core/duration.ts';
import { RejectedExecutionError } from '../core/errors.ts';
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import type { PoolThread } from './pool-thread.ts';
import { Roster, type Listed } from './roster.ts';
import type { Worker } from './scheduler.ts';

/** The error for a task given to a scheduler or worker that has been disposed. */
export function schedulerUnavailable(): Error {
  return new RejectedExecutionError('Scheduler unavailable');
}

/** What schedulers and their workers have in common: they take tasks, and cancel the waiting ones when disposed. */
export abstract class TaskOwner implements Worker {
  /** @internal */
  readonly tasks = new Roster<Task>();
  private disposed = false;

  constructor(
    /** @internal */
    readonly timekeeper: Clock,
  ) {
    keepSubclassFast(new.target);
  }

  /** @internal The thread for a new task. */
  abstract lendThread(): PoolThread;
  /** @internal Called when that task is over. */
  abstract returnThread(thread: PoolThread): void;

  schedule(task: () => void, delay?: Duration): Disposable {
    return this.start(task, delay === undefined ? 0 : checkDuration(delay, 'schedule'));
  }

  schedulePeriodically(task: () => void, initialDelay: Duration, period: Duration): Disposable {
    const operator = 'schedulePeriodically';
    return this.start(task, checkDuration(initialDelay, operator), checkDuration(period, operator));
  }

  dispose(): void {
    this.disposed = true;
    while (this.tasks.last) this.tasks.last.dispose();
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
  private readonly thread: PoolThread;
  private due: number;
  private timer: Disposable;
  private state: 'queued' | 'running' | 'over' = 'queued';

  constructor(
    private readonly owner: TaskOwner,
    private readonly action: () => void,
    delay: number,
    private readonly period: number | undefined,
  ) {
    this.due = owner.timekeeper.now() + delay;
    this.timer = this.wait(delay);
    this.thread = owner.lendThread();
    try {
      this.thread.admit();
    } catch (rejection) {
      this.timer.dispose();
      owner.returnThread(this.thread);
      throw rejection;
    }
    owner.tasks.add(this);
  }

  dispose(): void {
    if (this.state === 'over') return;
    if (this.state === 'queued') this.thread.dismiss();
    this.state = 'over';
    this.timer.dispose();
    this.owner.tasks.delete(this);
    this.owner.returnThread(this.thread);
  }

  isDisposed(): boolean {
    return this.state === 'over';
  }

  private wait(delay: number): Disposable {
    // A bound method weighs half as much as a closure, and there may be very many tasks.
    return this.owner.timekeeper.after(delay, this.wake.bind(this));
  }

  private wake(): void {
    this.thread.run(() => this.run());
  }

  private run(): void {
    if (this.isDisposed()) return;
    const { period } = this;
    if (period === undefined) {
      this.state = 'running';
      this.thread.dismiss();
    }
    let repeats = false;
    try {
      this.action();
      repeats = period !== undefined && !this.isDisposed();
    } finally {
      if (!repeats) this.dispose();
    }
    if (!repeats) return;
    // Measured from the last due time, so that a slow task does not make the series drift.
    this.due += period as number;
    this.timer = this.wait(Math.max(0, this.due - this.owner.timekeeper.now()));
  }
}
