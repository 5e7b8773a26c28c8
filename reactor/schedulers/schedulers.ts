import { checkCount } from '../core/checks.ts';
import { currentThread } from '../core/current-thread.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { immediateScheduler } from './immediate.ts';
import { ElasticPool, FixedPool } from './pools.ts';
import { currentClock, disposeSharedSchedulers, sharedScheduler } from './registry.ts';
import type { Scheduler } from './scheduler.ts';

/** Reactor counts the machine's cores. A fixed number keeps the course's output the same everywhere. */
export const CORES = 4;
const IMMEDIATE = immediateScheduler(currentClock);

/** The shared schedulers, and factories for private ones. Their threads are named workers on the one event loop. */
export const Schedulers = {
  /** Runs tasks on the spot, without changing thread. */
  immediate(): Scheduler {
    return IMMEDIATE;
  },

  /** One shared thread, `single-1`, that must not block. */
  single(): Scheduler {
    return sharedScheduler('single', () => Schedulers.newSingle('single'));
  },

  /** Four shared threads that must not block. Time operators use it unless told otherwise. */
  parallel(): Scheduler {
    return sharedScheduler('parallel', () => Schedulers.newParallel('parallel'));
  },

  /** The shared home of blocking work: up to 40 threads, each with a queue of up to 100,000 tasks. */
  boundedElastic(): Scheduler {
    return sharedScheduler('boundedElastic', () => Schedulers.newBoundedElastic(10 * CORES, 100_000, 'boundedElastic'));
  },

  /** A private thread that must not block, called `name-1`. */
  newSingle(name: string): Scheduler {
    return new FixedPool(checkName(name, 'newSingle'), currentClock(), 1);
  },

  /** Private threads that must not block, called `name-1` and up. */
  newParallel(name: string, parallelism: number = CORES): Scheduler {
    const size = checkCount(parallelism, 'newParallel', 'parallelism', 1);
    return new FixedPool(checkName(name, 'newParallel'), currentClock(), size);
  },

  /**
   * Private threads for blocking work. Each stays busy while an async `fromCallable` on it is awaited. A task that
   * finds `queuedTaskCap` others waiting for its thread is rejected. A thread idle for `ttlSeconds` is retired.
   */
  newBoundedElastic(threadCap: number, queuedTaskCap: number, name: string, ttlSeconds: number = 60): Scheduler {
    return new ElasticPool(checkName(name, 'newBoundedElastic'), currentClock(), {
      threads: checkCount(threadCap, 'newBoundedElastic', 'threadCap', 1),
      queuedPerThread: checkCount(queuedTaskCap, 'newBoundedElastic', 'queuedTaskCap', 1),
      idleMillis: checkCount(ttlSeconds, 'newBoundedElastic', 'ttlSeconds', 1) * 1000,
    });
  },

  /** Whether the calling code is on a `parallel` or `single` thread, where `block()` is refused. */
  isInNonBlockingThread(): boolean {
    return currentThread().nonBlocking;
  },

  /** The name of the thread that the calling code is on, such as `main` or `parallel-1`. */
  currentThreadName(): string {
    return currentThread().name;
  },

  /** Cancels every task of the shared schedulers. They start afresh on their next use. */
  shutdownNow(): void {
    disposeSharedSchedulers();
  },
};

function checkName(name: string, factory: string): string {
  if (typeof name === 'string') return name;
  throw new IllegalArgumentError(`${factory} needs a name for its threads, but got ${describeValue(name)}.`);
}
