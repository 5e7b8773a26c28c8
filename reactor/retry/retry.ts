import { checkFunction } from '../core/checks.ts';
import type { Duration } from '../core/duration.ts';
import type { Publisher } from '../core/protocol.ts';
import type { Flux } from '../facade/flux.ts';
import type { RetrySignal } from '../operators/recovering/retry-signal.ts';
import { RetryBackoffSpec } from './backoff-spec.ts';
import { RetrySpec } from './spec.ts';
import { RetryStrategy } from './strategy.ts';

/** Tells `retryWhen` whether and when to try again. Attempts count the retries, not the first try. */
export abstract class Retry extends RetryStrategy {
  /** Waits `minBackoff` before the first retry and twice as long before each next, give or take 50% at random. */
  static backoff(maxAttempts: number, minBackoff: Duration): RetryBackoffSpec {
    return new RetryBackoffSpec().maxAttempts(maxAttempts).minBackoff(minBackoff);
  }

  /** Waits exactly `delay` before each retry. */
  static fixedDelay(maxAttempts: number, delay: Duration): RetryBackoffSpec {
    return Retry.backoff(maxAttempts, delay).maxBackoff(delay).jitter(0);
  }

  /** Retries at once, up to `maxAttempts` times in all. */
  static max(maxAttempts: number): RetrySpec {
    return new RetrySpec().maxAttempts(maxAttempts);
  }

  /** Retries at once, and starts counting afresh whenever a value gets through. */
  static maxInARow(maxAttempts: number): RetrySpec {
    return Retry.max(maxAttempts).transientErrors(true);
  }

  /** Retries at once, for ever. */
  static indefinitely(): RetrySpec {
    return new RetrySpec();
  }

  /** Retries whenever the publisher that `companion` makes of the failures emits, and ends as it does. */
  static from(companion: (failures: Flux<RetrySignal>) => Publisher<unknown>): Retry {
    return new CustomRetry(checkFunction(companion, 'Retry.from', 'the companion'));
  }

  /** Like `from`, with the bare errors. */
  static withThrowable(companion: (errors: Flux<Error>) => Publisher<unknown>): Retry {
    checkFunction(companion, 'Retry.withThrowable', 'the companion');
    return Retry.from((failures) => companion(failures.map((signal) => signal.failure())));
  }
}

class CustomRetry extends Retry {
  constructor(readonly generateCompanion: (failures: Flux<RetrySignal>) => Publisher<unknown>) {
    super();
  }
}
