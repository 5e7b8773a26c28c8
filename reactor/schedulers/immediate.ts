import { RejectedExecutionError } from '../core/errors.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import { schedulerUnavailable } from './task.ts';
import type { Scheduler, Worker } from './scheduler.ts';

const FINISHED: Disposable = { dispose() {}, isDisposed: () => true };

function notTimeCapable(): never {
  throw new RejectedExecutionError('Scheduler is not capable of time-based scheduling. Use Schedulers.parallel().');
}

function immediateWorker(): Worker {
  let disposed = false;
  return {
    schedule(task, delay) {
      if (disposed) throw schedulerUnavailable();
      if (delay !== undefined) notTimeCapable();
      task();
      return FINISHED;
    },
    schedulePeriodically: notTimeCapable,
    dispose: () => void (disposed = true),
    isDisposed: () => disposed,
  };
}

/** A scheduler that runs each task on the spot, on the calling thread. It cannot be disposed. */
export function immediateScheduler(clock: () => Clock): Scheduler {
  return { ...immediateWorker(), dispose() {}, createWorker: immediateWorker, now: () => clock().now() };
}
