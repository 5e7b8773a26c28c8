import type { Worker } from 'node:worker_threads';
import { Duration } from '../../reactor/index.ts';
import { sleep } from '../sleep.ts';

const GLANCE = Duration.ofMillis(5);

/** What a test can see of the worker threads that an answer starts. */
export interface WorkerWatch {
  /** How many have been started. */
  started: number;
  /** How many have exited. */
  exited: number;
  /** How many have been told to terminate. */
  terminated(): number;
  /** Waits in real time until `condition` holds, and then lets whatever that set off happen. */
  until(condition: () => boolean): Promise<void>;
}

/** Runs `scene`, watching the worker threads that start meanwhile. None of them outlives it. */
export async function watchWorkers(scene: (watch: WorkerWatch) => Promise<void>): Promise<void> {
  const { prototype } = (await import('node:worker_threads')).Worker;
  const { terminate } = prototype;
  const workers: Worker[] = [];
  const terminated = new Set<Worker>();
  const watch: WorkerWatch = {
    started: 0,
    exited: 0,
    terminated: () => terminated.size,
    async until(condition) {
      do await sleep(GLANCE);
      while (!condition());
      await sleep(GLANCE);
    },
  };

  function notice(worker: Worker): void {
    watch.started = workers.push(worker);
    // An error that the answer ignores should fail a test, not the process.
    worker.on('error', () => {}).on('exit', () => watch.exited++);
  }

  process.on('worker', notice);
  prototype.terminate = function (this: Worker) {
    terminated.add(this);
    return terminate.call(this);
  };
  try {
    await scene(watch);
  } finally {
    // Node announces a worker a tick after it is made.
    await sleep(GLANCE);
    prototype.terminate = terminate;
    process.off('worker', notice);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
