import { passOn } from '../../core/deliver.ts';
import { dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Run } from '../../core/run.ts';
import { suppressing } from '../../core/suppressed.ts';
import type { ErrorPredicate } from './error-filter.ts';

/** Turns a matching error into completion, after one last value if there is a `fallback`. */
export class OnErrorReturn<T> extends Relay<T> {
  private requested = 0;
  private owed: T | undefined = undefined;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly applies: ErrorPredicate,
    private fallback: T | undefined,
  ) {
    super(downstream);
  }

  onRun(run: Run<T>): void {
    const count = passOn(run, this.downstream);
    this.requested -= count;
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    this.requested--;
    this.downstream.onNext(value);
  }

  protected override error(error: Error): void {
    let applies: boolean;
    try {
      applies = this.applies(error);
    } catch (thrown) {
      return this.downstream.onError(suppressing(operatorError(thrown), error));
    }
    if (!applies) return this.downstream.onError(error);
    if (this.fallback === undefined) return this.downstream.onComplete();
    this.owed = this.fallback;
    if (this.requested > 0) this.pay(this.owed);
  }

  override request(count: number): void {
    if (this.owed !== undefined) return this.pay(this.owed);
    this.requested += count;
    this.upstream.request(count);
  }

  override cancel(): void {
    this.owed = this.fallback = undefined;
    this.upstream.cancel();
  }

  private pay(value: T): void {
    this.owed = undefined;
    this.downstream.onNext(value);
    this.downstream.onComplete();
  }
}
