import type { Duration } from '../core/duration.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import type { Disposable } from '../core/protocol.ts';

/** Runs tasks one at a time, in order, on one thread. Disposing it cancels those that have not run. */
export interface Worker extends Disposable {
  /** Runs `task` once, after `delay` if one is given. Throws `RejectedExecutionError` if it cannot be taken. */
  schedule(task: () => void, delay?: Duration): Disposable;
  /** Runs `task` after `initialDelay` and then once every `period`. */
  schedulePeriodically(task: () => void, initialDelay: Duration, period: Duration): Disposable;
}

/** Decides where and when tasks run. Each task given to it directly may run on any of its threads. */
export interface Scheduler extends Worker {
  /** Reserves one of its threads for a series of tasks. Dispose the worker when the series is over. */
  createWorker(): Worker;
  /** The time by this scheduler's clock, in milliseconds. */
  now(): number;
}

/** Whether `candidate` has a scheduler's shape, for telling overloads apart. */
export function isScheduler(candidate: unknown): candidate is Scheduler {
  return typeof (candidate as Scheduler | undefined)?.createWorker === 'function';
}

/** Returns a scheduler argument, or throws an error that names the operator. */
export function checkScheduler(scheduler: Scheduler, operator: string): Scheduler {
  if (isScheduler(scheduler)) return scheduler;
  throw new IllegalArgumentError(
    `${operator} needs a Scheduler, such as Schedulers.parallel(), but got ${describeValue(scheduler)}.`,
  );
}
