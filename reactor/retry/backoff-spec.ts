import { checkDuration } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import { Mono } from '../facade/mono.ts';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.ts';
import { Schedulers } from '../schedulers/schedulers.ts';
import { RetrySpec } from './spec.ts';

/** A `Retry` that waits longer before each attempt. It is immutable: each method returns a changed copy. */
export class RetryBackoffSpec extends RetrySpec {
  private readonly minMillis: number = 0;
  private readonly maxMillis: number = Number.MAX_SAFE_INTEGER;
  private readonly growth: number = 2;
  private readonly jitterFactor: number = 0.5;
  private readonly timers: Scheduler | undefined = undefined;

  /** Sets the first delay. Jitter never goes below it. */
  minBackoff(delay: Duration): this {
    return this.copy({ minMillis: checkDuration(delay, 'Retry') });
  }

  /** Sets the longest delay. Jitter never goes above it. */
  maxBackoff(delay: Duration): this {
    return this.copy({ maxMillis: checkDuration(delay, 'maxBackoff') });
  }

  /** Sets by how much each delay is multiplied: 2 at first. Anything below 1 counts as 1. */
  multiplier(multiplier: number): this {
    if (Number.isFinite(multiplier)) return this.copy({ growth: Math.max(1, multiplier) });
    throw new IllegalArgumentError(`multiplier needs a number, such as 2, but got ${describeValue(multiplier)}.`);
  }

  /** Sets the share of each delay by which it may randomly differ: 0.5 at first, and 0 for exact delays. */
  jitter(factor: number): this {
    if (typeof factor === 'number' && factor >= 0 && factor <= 1) return this.copy({ jitterFactor: factor });
    throw new IllegalArgumentError(
      `jitterFactor must be between 0 and 1 (default 0.5), but was ${describeValue(factor)}.`,
    );
  }

  /** Sets where the delays, and so the retries, run. `null` goes back to `Schedulers.parallel()`. */
  scheduler(scheduler: Scheduler | null): this {
    return this.copy({ timers: scheduler === null ? undefined : checkScheduler(scheduler, 'Retry.scheduler') });
  }

  /** @internal */
  protected override pause(attempt: number): Mono<number> {
    const { minMillis, maxMillis } = this;
    if (minMillis === 0 || maxMillis === 0) return super.pause(attempt);
    if (minMillis > maxMillis) {
      throw new IllegalArgumentError(
        `Retry: maxBackoff (${maxMillis}ms) must not be below minBackoff (${minMillis}ms).`,
      );
    }
    const delay = Math.min(maxMillis, minMillis * this.growth ** attempt);
    const shortest = Math.max(minMillis, delay * (1 - this.jitterFactor));
    const longest = Math.min(maxMillis, delay * (1 + this.jitterFactor));
    const millis = Math.floor(shortest + Math.random() * (longest - shortest));
    return Mono.delay(Duration.ofMillis(millis), this.timers ?? Schedulers.parallel());
  }
}
