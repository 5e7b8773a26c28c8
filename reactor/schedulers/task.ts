import { checkDuration, checkFunction } from '../core/checks.ts';
import type { Duration } from '../core/duration.ts';
import { RejectedExecutionError } from '../core/errors.ts';
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import type { PoolThread } from './pool-thread.ts';
import { Roster, type Listed } from './roster.ts';
import type { Worker } from './scheduler.ts';
import { Timer } from './timer-heap.ts';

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
    checkFunction(action, 'schedule', 'the task');
    return period === undefined ? new Task(this, action, delay) : new PeriodicTask(this, action, delay, period);
  }
}

class Task extends Timer implements Listed<Task> {
  before: Task | undefined = undefined;
  after: Task | undefined = undefined;
  private readonly thread: PoolThread;
  private state: 'queued' | 'running' | 'over' = 'queued';

  constructor(
    protected readonly owner: TaskOwner,
    protected readonly action: () => void,
    delay: number,
  ) {
    super();
    owner.timekeeper.start(this, delay);
    this.thread = owner.lendThread();
    try {
      this.thread.admit();
    } catch (rejection) {
      super.dispose();
      owner.returnThread(this.thread);
      throw rejection;
    }
    owner.tasks.add(this);
  }

  ring(): void {
    this.thread.run(() => this.isDisposed() || this.run());
  }

  override dispose(): void {
    if (this.state === 'over') return;
    if (this.state === 'queued') this.thread.dismiss();
    this.state = 'over';
    super.dispose();
    this.owner.tasks.delete(this);
    this.owner.returnThread(this.thread);
  }

  override isDisposed(): boolean {
    return this.state === 'over';
  }

  protected run(): void {
    this.state = 'running';
    this.thread.dismiss();
    try {
      this.action();
    } finally {
      this.dispose();
    }
  }
}

class PeriodicTask extends Task {
  private due: number;

  constructor(
    owner: TaskOwner,
    action: () => void,
    delay: number,
    private readonly period: number,
  ) {
    super(owner, action, delay);
    this.due = owner.timekeeper.now() + delay;
  }

  protected override run(): void {
    try {
      this.action();
    } catch (thrown) {
      this.dispose();
      throw thrown;
    }
    if (this.isDisposed()) return;
    // Measured from the last due time, so that a slow task does not make the series drift.
    this.due += this.period;
    const { timekeeper } = this.owner;
    timekeeper.start(this, Math.max(0, this.due - timekeeper.now()));
  }
}
