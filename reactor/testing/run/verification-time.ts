import { IllegalArgumentError, IllegalStateError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import type { Disposable } from '../../core/protocol.ts';
import { realClock } from '../../schedulers/real-clock.ts';
import type { VirtualClock } from '../virtual-clock.ts';
import { VirtualTimeScheduler } from '../virtual-time-scheduler.ts';

/** The scheduler that a running verification has installed. */
let taken: VirtualTimeScheduler | undefined;

/** The time that one verification runs in. Virtual time is installed from construction until `release`. */
export class VerificationTime {
  readonly virtual: VirtualClock | undefined;
  /** How many tasks were on the real clock already, and so are none of this publisher's doing. */
  readonly realTasksBefore = realClock.pending;
  /** Whether the script is letting time pass. */
  passing = false;
  private readonly scheduler: VirtualTimeScheduler | undefined;
  private readonly start: number = 0;
  private alarm: Disposable | undefined;

  constructor(supplier: (() => VirtualTimeScheduler) | undefined) {
    if (!supplier) return;
    if (taken && VirtualTimeScheduler.isFactoryEnabled() && VirtualTimeScheduler.get() === taken) {
      throw new IllegalStateError(
        'Another virtual-time verification is still running, and there is only one virtual clock. ' +
          'Await each verify() before starting the next, and do not run such tests concurrently.',
      );
    }
    const scheduler = supplier();
    if (!(scheduler instanceof VirtualTimeScheduler)) {
      throw new IllegalArgumentError(
        `withVirtualTime: the scheduler supplier gave ${describeValue(scheduler)}. Use VirtualTimeScheduler.create().`,
      );
    }
    if (scheduler.isDisposed()) {
      throw new IllegalStateError('This VirtualTimeScheduler is disposed. Create a new one for each verification.');
    }
    this.scheduler = taken = VirtualTimeScheduler.set(scheduler);
    this.virtual = scheduler.clock;
    this.start = scheduler.now();
  }

  /** Virtual milliseconds since the start. */
  elapsed(): number {
    return (this.virtual?.now() ?? 0) - this.start;
  }

  after(millis: number, task: () => void): Disposable {
    return (this.virtual ?? realClock).after(millis, task);
  }

  /** Lets `millis` pass. Calls `onTime` when they have, before any task that is due later. */
  async pass(millis: number, onTime: () => void): Promise<void> {
    this.passing = true;
    if (this.virtual) await this.virtual.advanceBy(millis).then(onTime);
    else await new Promise((resolve) => (this.alarm = realClock.after(millis, () => resolve(onTime()))));
    this.passing = false;
  }

  release(): void {
    this.alarm?.dispose();
    this.scheduler?.dispose();
    if (!taken || taken !== this.scheduler) return;
    taken = undefined;
    VirtualTimeScheduler.reset();
  }
}
