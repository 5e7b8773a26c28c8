import { toError } from '../../core/exceptions.ts';
import { discard, dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Pending, type Source } from '../../core/source.ts';
import { INERT, OneValue } from '../../core/subscriptions.ts';
import { Ignored } from './ignored.ts';
import { Succession } from './succession.ts';

/** Runs `first` for its ending alone, and then takes the outcome of `last`. Neither waits for demand. */
export class Then<T> implements Source<T> {
  constructor(
    readonly first: Source<unknown>,
    readonly last: Source<T>,
  ) {}

  subscribe(downstream: CoreSubscriber<T>): void {
    const result = new OneValue(downstream);
    const steps = new Steps(downstream, result, this);
    downstream.onSubscribe({
      request() {
        if (!steps.cancelled) result.request();
      },
      cancel: () => steps.cancel(),
    });
    steps.request(Infinity);
    steps.advance();
  }
}

class Steps<T> extends Succession<T> {
  /** The steps to come, the next one last. Only the final step's value is a `T`, and only that one is kept. */
  private readonly remaining: Source<unknown>[];
  private done = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly result: OneValue<T>,
    whole: Then<T>,
  ) {
    super(downstream);
    this.remaining = [whole];
  }

  override onNext(value: T): void {
    if (this.done || this.cancelled || this.remaining.length > 0) return discard(value, this.currentContext());
    this.done = true;
    this.result.complete(value);
  }

  override onError(error: Error): void {
    if (this.done) return dropError(error);
    this.done = true;
    super.onError(error);
  }

  override onComplete(): void {
    if (this.done) return;
    this.switchTo(INERT);
    if (this.remaining.length > 0 || this.cancelled) return this.advance();
    this.done = true;
    this.downstream.onComplete();
  }

  protected subscribeNext(): void {
    const step = this.nextStep() as Source<T>;
    if (!step.call) return step.subscribe(this);
    let value: T | Pending<T> | undefined;
    try {
      value = step.call();
    } catch (thrown) {
      return this.onError(toError(thrown));
    }
    if (value instanceof Pending) return value.source.subscribe(this);
    if (value !== undefined) this.onNext(value);
    this.onComplete();
  }

  /** Opens up nested `then`s instead of subscribing to them, so that a chain built in a loop costs no stack. */
  private nextStep(): Source<unknown> | undefined {
    for (;;) {
      const step = this.remaining.pop();
      const nested = step instanceof Ignored && this.remaining.length > 0 ? step.source : step;
      if (!(nested instanceof Then)) return step;
      this.remaining.push(nested.last, nested.first);
    }
  }
}
