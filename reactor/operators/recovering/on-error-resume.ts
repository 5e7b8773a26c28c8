import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { suppressing } from '../../core/suppressed.ts';
import { Switching } from '../../core/switching.ts';

/** Carries on with another source after the first error. */
export class OnErrorResume<T> extends Switching<T> {
  private resumed = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly fallbackFor: (error: Error) => Source<T>,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    if (!this.resumed) this.downstream.onSubscribe(this);
    this.switchTo(upstream);
  }

  override onError(error: Error): void {
    if (this.resumed) return this.downstream.onError(error);
    this.resumed = true;
    let fallback: Source<T>;
    try {
      fallback = this.fallbackFor(error);
    } catch (thrown) {
      return this.downstream.onError(suppressing(operatorError(thrown), error));
    }
    fallback.subscribe(this);
  }
}
