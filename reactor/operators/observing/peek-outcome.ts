import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Peek } from './peek.ts';

/** Callbacks for the outcome of a Mono, whose value is also its ending. */
export interface OutcomeObserver<T> {
  success?(value: T | undefined): void;
  error?(error: Error): void;
  afterwards?(): void;
}

/** Shows a Mono's outcome to an observer once: at the value if there is one, or else at the ending. */
export class PeekOutcome<T> extends Peek<T> {
  private readonly progress: { valued: boolean; shownAfterwards: boolean };

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly outcome: OutcomeObserver<T>,
  ) {
    const progress = { valued: false, shownAfterwards: false };
    super(downstream, {
      strict: true,
      next(value) {
        progress.valued = true;
        outcome.success?.(value);
      },
      complete: () => progress.valued || outcome.success?.(undefined),
      error: (error) => progress.valued || outcome.error?.(error),
      afterTerminate: () => this.showAfterwards(),
    });
    this.progress = progress;
  }

  override onNext(value: T): void {
    super.onNext(value);
    if (this.progress.valued) this.showAfterwards();
  }

  private showAfterwards(): void {
    if (this.progress.shownAfterwards) return;
    this.progress.shownAfterwards = true;
    try {
      this.outcome.afterwards?.();
    } catch (thrown) {
      dropError(operatorError(thrown));
    }
  }
}
