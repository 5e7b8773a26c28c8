import { checkDuration } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { IllegalStateError } from '../core/errors.ts';
import { PoolThread } from '../schedulers/pool-thread.ts';
import { Pool } from '../schedulers/pools.ts';
import { installClock } from '../schedulers/registry.ts';
import { VirtualClock } from './virtual-clock.ts';

let installed: VirtualTimeScheduler | undefined;

/** A scheduler whose clock moves only when a test moves it. Once installed, every scheduler runs on that clock. */
export class VirtualTimeScheduler extends Pool {
  private readonly thread = new PoolThread('main', false);

  private constructor(
    /** @internal */
    readonly clock: VirtualClock,
  ) {
    super('virtual', clock);
  }

  /** A new one, at time 0, that drives only the operators that it is passed to. */
  static create(): VirtualTimeScheduler {
    return new VirtualTimeScheduler(new VirtualClock());
  }

  /** The installed one. Throws if there is none. */
  static get(): VirtualTimeScheduler {
    if (installed) return installed;
    throw new IllegalStateError('No VirtualTimeScheduler is installed. Call VirtualTimeScheduler.getOrSet() first.');
  }

  /** The installed one. If there is none, installs `scheduler` or a new one. */
  static getOrSet(scheduler?: VirtualTimeScheduler): VirtualTimeScheduler {
    return installed ?? VirtualTimeScheduler.set(scheduler ?? VirtualTimeScheduler.create());
  }

  /** Installs `scheduler`, in place of any other. */
  static set(scheduler: VirtualTimeScheduler): VirtualTimeScheduler {
    if (installed !== scheduler) installClock(scheduler.clock);
    return (installed = scheduler);
  }

  /** Whether one is installed. */
  static isFactoryEnabled(): boolean {
    return installed !== undefined;
  }

  /** Goes back to real time. */
  static reset(): void {
    installed = undefined;
    installClock();
  }

  /** Runs the tasks that are due now, without moving the clock. */
  advanceTime(): Promise<void> {
    return this.clock.advanceBy(0);
  }

  /** Moves the clock on by `duration`, running each task at its due time. */
  advanceTimeBy(duration: Duration): Promise<void> {
    return this.clock.advanceBy(checkDuration(duration, 'advanceTimeBy'));
  }

  /** Moves the clock to `instant`: a date, or milliseconds as `now()` counts them. It never goes back. */
  advanceTimeTo(instant: Date | number): Promise<void> {
    return this.clock.advanceTo(Duration.ofMillis(Number(instant)).toMillis());
  }

  /** How many tasks have been scheduled on this clock, whether or not they have run. */
  getScheduledTaskCount(): number {
    return this.clock.scheduledCount;
  }

  /** Cancels every waiting task, and goes back to real time if this one is installed. */
  override dispose(): void {
    super.dispose();
    this.clock.stop();
    if (installed === this) VirtualTimeScheduler.reset();
  }

  /** @internal */
  lendThread(): PoolThread {
    return this.thread;
  }
}
