import type { Clock } from './clock.ts';
import type { PoolThread } from './pool-thread.ts';
import type { Roster } from './roster.ts';
import { TaskOwner } from './task.ts';

/** A series of tasks on one thread, which it keeps until it is disposed. */
export class PoolWorker extends TaskOwner {
  /** @param colleagues The live workers of its scheduler. */
  constructor(
    clock: Clock,
    private readonly thread: PoolThread,
    private readonly colleagues: Roster,
  ) {
    super(clock);
    colleagues.add(this);
  }

  lendThread(): PoolThread {
    return this.thread;
  }

  returnThread(): void {}

  override dispose(): void {
    if (this.isDisposed()) return;
    super.dispose();
    this.colleagues.countOut();
    this.thread.release();
  }
}
