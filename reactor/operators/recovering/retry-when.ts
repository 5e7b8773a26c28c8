import type { ContextView } from '../../core/context.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import { sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { Accompanied } from './accompanied.ts';
import { resubscribing } from './resubscribing.ts';
import { RetrySignal } from './retry-signal.ts';

interface Strategy<F> {
  generateCompanion(failures: F): Publisher<unknown>;
  retryContext(): ContextView;
}

/** Subscribes again after an error, whenever the strategy's companion says so. */
export function retryWhen<T, F>(
  source: Source<T>,
  strategy: Strategy<F>,
  wrap: (failures: Source<RetrySignal>) => F,
): Source<T> {
  if (typeof strategy?.generateCompanion !== 'function') {
    const fix = typeof strategy === 'function' ? 'Wrap it: Retry.from(failures => …).' : 'Write Retry.max(3).';
    throw new IllegalArgumentError(`retryWhen needs a Retry, but got ${describeValue(strategy)}. ${fix}`);
  }
  const companionFor = (failures: Source<RetrySignal>): Source<unknown> =>
    sourceOf(strategy.generateCompanion(wrap(failures)), 'retryWhen');
  return resubscribing(
    source,
    (downstream) => new RetryWhen(downstream, source, companionFor, strategy.retryContext()),
  );
}

class RetryWhen<T> extends Accompanied<T, RetrySignal> {
  private total = 0;
  private inARow = 0;

  constructor(
    downstream: CoreSubscriber<T>,
    source: Source<T>,
    companionFor: (failures: Source<RetrySignal>) => Source<unknown>,
    private readonly retryContext: ContextView,
  ) {
    super(downstream, source, companionFor);
  }

  override onNext(value: T): void {
    this.inARow = 0;
    super.onNext(value);
  }

  override onError(error: Error): void {
    this.report(new RetrySignal(error, this.total++, this.inARow++, this.retryContext));
  }

  override onComplete(): void {
    this.sourceEnded();
  }
}
