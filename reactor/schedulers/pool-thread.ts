import { runAs, type Thread } from '../core/current-thread.ts';
import { RejectedExecutionError } from '../core/errors.ts';
import { dropError } from '../core/mishaps.ts';
import { Queue } from '../core/queue.ts';

/** One thread of a pool. */
export class PoolThread implements Thread {
  constructor(
    readonly name: string,
    readonly nonBlocking: boolean,
  ) {}

  /** Counts a task in, or throws if there is no room for it. */
  admit(): void {}

  /** Counts a task out, because it has started or was cancelled. */
  dismiss(): void {}

  /** Called when a worker lets go of this thread. */
  release(): void {}

  run(task: () => void): void {
    try {
      runAs(this, task);
    } catch (thrown) {
      dropError(thrown);
    }
  }
}

/** A thread that may block: while it waits for an async callback, its other tasks queue up, to a limit. */
export class BlockingThread extends PoolThread {
  /** How many workers share it. */
  users = 0;
  private admitted = 0;
  private holds = 0;
  private readonly waiting = new Queue<() => void>();

  constructor(
    name: string,
    private readonly queueCap: number,
    private readonly onIdle: (thread: BlockingThread) => void,
  ) {
    super(name, false);
  }

  override admit(): void {
    // On a free thread the first task is as good as running, so it takes no place in the queue.
    const queued = this.holds > 0 ? this.admitted : this.admitted - 1;
    if (queued >= this.queueCap) {
      throw new RejectedExecutionError(
        `Task capacity of bounded elastic scheduler reached while scheduling 1 tasks (${queued + 1}/${this.queueCap})`,
      );
    }
    this.admitted++;
  }

  override dismiss(): void {
    this.admitted--;
  }

  override release(): void {
    if (--this.users === 0) this.onIdle(this);
  }

  override run(task: () => void): void {
    this.waiting.offer(task);
    this.runWaiting();
  }

  /** Counts as a user, so that the thread is not taken for idle while cancelled work is still running on it. */
  hold(): () => void {
    this.holds++;
    const counted = this.users > 0;
    if (counted) this.users++;
    return () => {
      this.holds--;
      if (counted) this.release();
      this.runWaiting();
    };
  }

  private runWaiting(): void {
    while (this.holds === 0 && !this.waiting.isEmpty()) super.run(this.waiting.poll() as () => void);
  }
}
