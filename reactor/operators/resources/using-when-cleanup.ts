import type { DeferredSubscription } from '../../core/deferred-subscription.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Publisher, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import { sourceOf } from '../../core/source-of.ts';
import type { Source } from '../../core/source.ts';
import { suppressing } from '../../core/suppressed.ts';
import { LambdaSubscriber } from '../../subscribers/lambda.ts';

/** How to release one resource after each kind of ending. */
export interface Cleanups {
  complete(): Publisher<unknown>;
  error(error: Error): Publisher<unknown>;
  cancel(): Publisher<unknown>;
}

/** Runs exactly one clean-up, and holds the ending back until that is over. A Mono's value is held back too. */
export class UsingWhen<T> extends Relay<T> {
  private held: T | undefined = undefined;
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    /** What downstream is subscribed to already, if it had to wait for the resource. */
    private readonly link: DeferredSubscription | undefined,
    private readonly cleanups: Cleanups,
    private readonly holdsValue: boolean,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    if (this.link) this.link.connect(this);
    else this.downstream.onSubscribe(this);
  }

  protected override next(value: T): void {
    if (this.holdsValue) this.held = value;
    else this.downstream.onNext(value);
  }

  protected override complete(): void {
    this.cleanUp(
      this.cleanups.complete,
      'onComplete',
      (failure) => this.passError(failure),
      () => {
        const value = this.takeHeld();
        if (value !== undefined) this.downstream.onNext(value);
        if (!this.cancelled) this.downstream.onComplete();
      },
    );
  }

  protected override error(error: Error): void {
    this.cleanUp(
      () => this.cleanups.error(error),
      'onError',
      (failure) => this.passError(suppressing(failure, error)),
      () => this.passError(error),
    );
  }

  override cancel(): void {
    this.cancelled = true;
    this.discard(this.takeHeld());
    if (this.done) return;
    this.done = true;
    this.upstream.cancel();
    this.cleanUp(this.cleanups.cancel, 'cancel', dropError);
  }

  private cleanUp(
    start: () => Publisher<unknown>,
    after: string,
    failed: (error: Error) => void,
    then?: () => void,
  ): void {
    let cleanup: Source<unknown>;
    try {
      cleanup = sourceOf(start(), 'usingWhen');
    } catch (thrown) {
      return failed(operatorError(thrown));
    }
    const onError = (cause: Error): void =>
      failed(new Error(`Async resource cleanup failed after ${after}`, { cause }));
    cleanup.subscribe(new LambdaSubscriber(undefined, onError, then, this.currentContext()));
  }

  private passError(error: Error): void {
    this.discard(this.takeHeld());
    if (this.cancelled) dropError(error);
    else this.downstream.onError(error);
  }

  private takeHeld(): T | undefined {
    const { held } = this;
    this.held = undefined;
    return held;
  }
}
