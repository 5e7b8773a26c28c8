import { checkCount } from '../../core/checks.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { resubscribing, Resubscribing } from './resubscribing.ts';

/** Subscribes again after an error, up to `times` times. */
export function retry<T>(source: Source<T>, times: number): Source<T> {
  if (typeof times === 'object' && times !== null && 'generateCompanion' in times) {
    throw new IllegalArgumentError('retry takes a number of retries. Pass a Retry to retryWhen instead.');
  }
  checkCount(times, 'retry', 'the number of retries');
  return resubscribing(source, (downstream) => new RetryTimes(downstream, source, times));
}

class RetryTimes<T> extends Resubscribing<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    source: Source<T>,
    private remaining: number,
  ) {
    super(downstream, source);
  }

  override onError(error: Error): void {
    if (this.remaining-- > 0) this.resubscribe();
    else this.downstream.onError(error);
  }
}
