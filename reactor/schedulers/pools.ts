import type { Clock } from './clock.ts';
import { BlockingThread, PoolThread } from './pool-thread.ts';
import { PoolWorker } from './pool-worker.ts';
import { Roster } from './roster.ts';
import type { Scheduler, Worker } from './scheduler.ts';
import { TaskOwner } from './task.ts';

/** A scheduler made of named threads. Subclasses choose the thread for each task or worker. */
export abstract class Pool extends TaskOwner implements Scheduler {
  private readonly workers = new Roster();

  constructor(
    protected readonly name: string,
    clock: Clock,
  ) {
    super(clock);
  }

  createWorker(): Worker {
    const worker = new PoolWorker(this.timekeeper, this.lendThread(), this.workers);
    if (this.isDisposed()) worker.dispose();
    return worker;
  }

  /** @internal */
  returnThread(thread: PoolThread): void {
    thread.release();
  }

  now(): number {
    return this.timekeeper.now();
  }

  override dispose(): void {
    super.dispose();
    this.workers.disposeAll();
  }

  override toString(): string {
    return `Scheduler(${this.name})`;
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

  lendThread(): PoolThread {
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

  lendThread(): PoolThread {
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
