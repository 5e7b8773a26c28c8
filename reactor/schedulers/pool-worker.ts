import type { Clock } from './clock.ts';
import type { PoolThread } from './pool-thread.ts';
import type { Listed, Roster } from './roster.ts';
import { TaskOwner } from './task.ts';

/** A series of tasks on one thread, which it keeps until it is disposed. */
export class PoolWorker extends TaskOwner implements Listed<PoolWorker> {
  before: PoolWorker | undefined = undefined;
  after: PoolWorker | undefined = undefined;

  /** @param colleagues The live workers of its scheduler. */
  constructor(
    clock: Clock,
    private readonly thread: PoolThread,
    private readonly colleagues: Roster<PoolWorker>,
  ) {
    super(clock);
    colleagues.add(this);
  }

  lendThread(): PoolThread {
    return this.thread;
  }

  returnThread(): void {}

  override dispose(): void {
    super.dispose();
    if (this.colleagues.delete(this)) this.thread.release();
  }
}
