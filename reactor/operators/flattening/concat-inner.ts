import type { Context } from '../../core/context.ts';
import { passOn } from '../../core/deliver.ts';
import { discard } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Pending, type Source } from '../../core/source.ts';
import { Arbiter } from '../../core/subscriptions.ts';
import { Just } from '../../sources/constant.ts';

/** The operator that a {@link ConcatInner} reports to. */
export interface ConcatParent {
  innerFailed(error: Error): void;
  innerComplete(): void;
}

/** Subscribes to one inner after another, passes their values straight on, and carries unmet demand over. */
export class ConcatInner<R> extends Arbiter implements CoreSubscriber<R> {
  private emitted = 0;

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly parent: ConcatParent,
  ) {
    super();
  }

  /** Goes on with what calling a one-value inner gave, in place of subscribing to it. */
  followResult(result: R | Pending<R> | undefined): void {
    if (result instanceof Pending) return result.source.subscribe(this);
    if (result !== undefined && this.requested !== Infinity) return (new Just(result) as Source<R>).subscribe(this);
    if (result !== undefined) this.onNext(result);
    this.onComplete();
  }

  override request(count: number): void {
    if (!this.cancelled) super.request(count);
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.produced(this.emitted);
    this.emitted = 0;
    this.switchTo(upstream);
  }

  onRun(run: Run<R>): void {
    const count = passOn(run, this.downstream);
    if (this.requested !== Infinity) this.emitted += count;
  }

  onNext(value: R): void {
    if (this.cancelled === true) return discard(value, this.currentContext());
    if (this.requested !== Infinity) this.emitted++;
    this.downstream.onNext(value);
  }

  onError(error: Error): void {
    this.parent.innerFailed(error);
  }

  onComplete(): void {
    this.parent.innerComplete();
  }
}
