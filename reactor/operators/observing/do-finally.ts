import { deliver } from '../../core/deliver.ts';
import { Fuseable } from '../../core/fusion.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { SignalType } from '../../core/signal.ts';
import { Passing } from './passing.ts';

/** Runs an action once, after completion, an error or a cancel has been passed on. */
export class DoFinally<T> extends Passing<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private action: ((type: SignalType) => void) | undefined,
  ) {
    super(downstream);
  }

  // A consumer that polled would reach the end without saying so.
  override get offeredFusion(): number {
    return Fuseable.NONE;
  }

  onRun(run: Run<T>): void {
    deliver(run, this.downstream);
  }

  protected override error(error: Error): void {
    this.downstream.onError(error);
    this.finish(SignalType.ON_ERROR);
  }

  protected override complete(): void {
    this.downstream.onComplete();
    this.finish(SignalType.ON_COMPLETE);
  }

  override cancel(): void {
    this.upstream.cancel();
    this.finish(SignalType.CANCEL);
  }

  private finish(type: SignalType): void {
    const { action } = this;
    this.action = undefined;
    try {
      action?.(type);
    } catch (thrown) {
      dropError(thrown);
    }
  }
}
