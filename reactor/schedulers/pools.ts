import type { Duration } from '../core/duration.ts';
import type { Disposable } from '../core/protocol.ts';
import type { Clock } from './clock.ts';
import { BlockingThread, PoolThread } from './pool-thread.ts';
import { PoolWorker, schedulerUnavailable, type PoolState } from './pool-worker.ts';
import { Roster } from './roster.ts';
import type { Scheduler, Worker } from './scheduler.ts';

/** A scheduler made of named threads. Subclasses choose the thread for each worker. */
export abstract class Pool implements Scheduler {
  private readonly state: PoolState;
  private disposed = false;

  constructor(
    protected readonly name: string,
    clock: Clock,
  ) {
    this.state = { clock, workers: new Roster() };
  }

  protected abstract pickThread(): PoolThread;

  createWorker(): Worker {
    return this.newWorker(false);
  }

  schedule(task: () => void, delay?: Duration): Disposable {
    return this.onAnyThread((worker) => worker.schedule(task, delay));
  }

  schedulePeriodically(task: () => void, initialDelay: Duration, period: Duration): Disposable {
    return this.onAnyThread((worker) => worker.schedulePeriodically(task, initialDelay, period));
  }

  now(): number {
    return this.state.clock.now();
  }

  dispose(): void {
    this.disposed = true;
    const { workers } = this.state;
    while (workers.last) workers.last.dispose();
  }

  isDisposed(): boolean {
    return this.disposed;
  }

  toString(): string {
    return `Scheduler(${this.name})`;
  }

  private newWorker(oneOff: boolean): Worker {
    const worker = new PoolWorker(this.state, this.pickThread(), oneOff);
    if (this.disposed) worker.dispose();
    return worker;
  }

  private onAnyThread(start: (worker: Worker) => Disposable): Disposable {
    if (this.disposed) throw schedulerUnavailable();
    const worker = this.newWorker(true);
    try {
      return start(worker);
    } catch (refusal) {
      worker.dispose();
      throw refusal;
    }
  }
}

/** A fixed number of non-blocking threads, handed out in turn. */
export class FixedPool extends Pool {
  private readonly threads: PoolThread[] = [];
  private turn = 0;

  constructor(
    name: string,
    clock: Clock,
    private readonly size: number,
  ) {
    super(name, clock);
  }

  protected pickThread(): PoolThread {
    const index = this.turn++ % this.size;
    return (this.threads[index] ??= new PoolThread(`${this.name}-${index + 1}`, true));
  }
}

/** The limits of an {@link ElasticPool}. */
export interface ElasticCaps {
  readonly threads: number;
  readonly queuedPerThread: number;
  readonly idleMillis: number;
}

/** Threads that may block: an idle one is reused, a new one made up to the cap, and after that they are shared. */
export class ElasticPool extends Pool {
  private readonly busy = new Set<BlockingThread>();
  private idle: { thread: BlockingThread; since: number }[] = [];
  private created = 0;

  constructor(
    name: string,
    clock: Clock,
    private readonly caps: ElasticCaps,
  ) {
    super(name, clock);
  }

  protected pickThread(): PoolThread {
    const thread = this.reuseIdle() ?? (this.busy.size < this.caps.threads ? this.newThread() : this.leastBusy());
    thread.users++;
    this.busy.add(thread);
    return thread;
  }

  private reuseIdle(): BlockingThread | undefined {
    const latest = this.idle.pop();
    if (latest && this.now() - latest.since < this.caps.idleMillis) return latest.thread;
    // The latest has expired, so all have.
    this.idle = [];
    return undefined;
  }

  private newThread(): BlockingThread {
    return new BlockingThread(`${this.name}-${++this.created}`, this.caps.queuedPerThread, (thread) => {
      this.busy.delete(thread);
      this.idle.push({ thread, since: this.now() });
    });
  }

  private leastBusy(): BlockingThread {
    return [...this.busy].reduce((least, thread) => (thread.users < least.users ? thread : least));
  }
}
