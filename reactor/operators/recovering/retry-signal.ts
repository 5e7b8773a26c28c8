import type { ContextView } from '../../core/context.ts';
import { formatValue } from '../../core/format.ts';

/** One failure, as a `Retry` sees it. */
export class RetrySignal {
  /** @internal */
  constructor(
    private readonly error: Error,
    private readonly total: number,
    private readonly inARow: number,
    private readonly context: ContextView,
  ) {}

  /** The error that ended the attempt. */
  failure(): Error {
    return this.error;
  }

  /** How many retries came before: 0 at the first failure. */
  totalRetries(): number {
    return this.total;
  }

  /** How many retries came since the last value. */
  totalRetriesInARow(): number {
    return this.inARow;
  }

  /** The context that was given to `withRetryContext`. */
  retryContextView(): ContextView {
    return this.context;
  }

  /** A signal that is safe to keep. On the JVM that takes a copy; here every signal is. */
  copy(): RetrySignal {
    return this;
  }

  /** The attempt and its failure, in Reactor's words. */
  toString(): string {
    return `attempt #${this.total + 1} (${this.inARow + 1} in a row), last failure={${formatValue(this.error)}}`;
  }
}
