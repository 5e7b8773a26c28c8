import { checkDuration, checkFunction } from '../core/checks.ts';
import type { Duration } from '../core/duration.ts';
import { RejectedExecutionError } from '../core/errors.ts';
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import type { PoolThread } from './pool-thread.ts';
import { Roster } from './roster.ts';
import type { Worker } from './scheduler.ts';
import { Timer } from './timer.ts';

/** The error for a task given to a scheduler or worker that has been disposed. */
export function schedulerUnavailable(): Error {
  return new RejectedExecutionError('Scheduler unavailable');
}

/** What schedulers and their workers have in common: they take tasks, and cancel the waiting ones when disposed. */
export abstract class TaskOwner implements Worker {
  /** @internal */
  readonly tasks = new Roster();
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
    return new CallbackTask(task).start(this, delay === undefined ? 0 : checkDuration(delay, 'schedule'));
  }

  schedulePeriodically(task: () => void, initialDelay: Duration, period: Duration): Disposable {
    const operator = 'schedulePeriodically';
    const delay = checkDuration(initialDelay, operator);
    return new PeriodicTask(task, this.timekeeper, delay, checkDuration(period, operator)).start(this, delay);
  }

  dispose(): void {
    this.disposed = true;
    this.tasks.disposeAll();
  }

  isDisposed(): boolean {
    return this.disposed;
  }
}

/** Work for a scheduler. An operator that is its own task waits as one object, in place of a closure and two more. */
export abstract class Task extends Timer {
  private owner: TaskOwner | undefined = undefined;
  private thread: PoolThread | undefined = undefined;
  private state: 'queued' | 'running' | 'over' = 'queued';

  protected abstract perform(): void;

  /** As `worker.schedule`, for a task that has not been scheduled or disposed. */
  scheduleOn(worker: Worker, delay: Duration): void {
    if (worker instanceof TaskOwner) return void this.start(worker, checkDuration(delay, 'schedule'));
    const scheduled = worker.schedule(this.perform.bind(this), delay);
    this.queue = { remove: scheduled.dispose.bind(scheduled) };
  }

  /** @internal */
  start(owner: TaskOwner, delay: number): this {
    if (owner.isDisposed()) throw schedulerUnavailable();
    owner.timekeeper.start(this, delay);
    const thread = owner.lendThread();
    try {
      thread.admit();
    } catch (rejection) {
      super.dispose();
      owner.returnThread(thread);
      throw rejection;
    }
    this.owner = owner;
    this.thread = thread;
    owner.tasks.add(this);
    return this;
  }

  ring(): void {
    this.thread?.run(() => this.isDisposed() || this.run());
  }

  override dispose(): void {
    const { state, owner, thread } = this;
    if (state === 'over') return;
    this.state = 'over';
    super.dispose();
    if (owner === undefined || thread === undefined) return;
    if (state === 'queued') thread.dismiss();
    owner.tasks.countOut();
    owner.returnThread(thread);
  }

  override isDisposed(): boolean {
    return this.state === 'over';
  }

  protected run(): void {
    this.state = 'running';
    this.thread?.dismiss();
    try {
      this.perform();
    } finally {
      this.dispose();
    }
  }
}

class CallbackTask extends Task {
  private action: (() => void) | undefined;

  constructor(action: () => void) {
    super();
    this.action = checkFunction(action, 'schedule', 'the task');
  }

  protected perform(): void {
    const { action } = this;
    action?.();
  }

  override dispose(): void {
    super.dispose();
    // The queue and the roster may keep this task for a while.
    this.action = undefined;
  }
}

class PeriodicTask extends CallbackTask {
  private due: number;

  constructor(
    action: () => void,
    private readonly clock: Clock,
    delay: number,
    private readonly period: number,
  ) {
    super(action);
    this.due = clock.now() + delay;
  }

  protected override run(): void {
    try {
      this.perform();
    } catch (thrown) {
      this.dispose();
      throw thrown;
    }
    if (this.isDisposed()) return;
    // Measured from the last due time, so that a slow task does not make the series drift.
    this.due += this.period;
    this.clock.start(this, Math.max(0, this.due - this.clock.now()));
  }
}
