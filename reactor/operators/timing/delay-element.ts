import type { Duration } from '../../core/duration.ts';
import { Fuseable } from '../../core/fusion.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';
import { HoldValue } from './hold-value.ts';

/** Passes a Mono's value on after a fixed time. */
export class DelayElement<T> extends HoldValue<T> {
  private timer: Disposable | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly delay: Duration,
    private readonly scheduler: Scheduler,
  ) {
    super(downstream);
  }

  /** Like Reactor's, it can be asked for fusion and always declines. `log()` shows that as `[Fuseable]`. */
  requestFusion(): number {
    return Fuseable.NONE;
  }

  protected startWaiting(): void {
    this.timer = this.scheduler.schedule(() => this.release(), this.delay);
  }

  protected stopWaiting(): void {
    this.timer?.dispose();
    this.upstream.cancel();
  }
}
