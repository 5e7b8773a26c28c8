import { Relay } from '../../core/relay.ts';
import { OneValue } from '../../core/subscriptions.ts';

/** The base of operators that boil a sequence down to one value. The first request asks upstream for everything. */
export abstract class Aggregate<T, R> extends Relay<T, R> {
  protected readonly answer: OneValue<R> = new OneValue(this.downstream);

  override request(): void {
    if (this.answer.requested) return;
    this.answer.request();
    if (!this.done) this.upstream.request(Infinity);
  }

  override cancel(): void {
    this.upstream.cancel();
    this.answer.cancel();
  }

  /** Cancels upstream, because the answer is known already. */
  protected answerEarly(value: R): void {
    this.done = true;
    this.upstream.cancel();
    this.answer.complete(value);
  }
}

/** An {@link Aggregate} that holds a partial answer, and discards it if the sequence fails or is cancelled. */
export abstract class Accumulate<T, R> extends Aggregate<T, R> {
  protected held: R | undefined = undefined;

  override cancel(): void {
    super.cancel();
    this.letGo();
  }

  protected override error(error: Error): void {
    this.letGo();
    super.error(error);
  }

  protected override complete(): void {
    const { held } = this;
    this.held = undefined;
    if (held !== undefined) this.answer.complete(held);
    else if (!this.answer.cancelled) this.completeEmpty();
  }

  /** Ends a sequence that has left nothing to emit. */
  protected completeEmpty(): void {
    this.downstream.onComplete();
  }

  protected discardHeld(held: R): void {
    this.discard(held);
  }

  private letGo(): void {
    const { held } = this;
    this.held = undefined;
    if (held !== undefined) this.discardHeld(held);
  }
}
