import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';

/** Passes a cancel upstream from a task on the scheduler. */
export class CancelOn<T> extends Relay<T> {
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  override cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    try {
      this.scheduler.schedule(() => this.upstream.cancel());
    } catch (rejection) {
      // Cancelling on the wrong thread is better than leaving the source running.
      this.upstream.cancel();
      dropError(rejection);
    }
  }
}
