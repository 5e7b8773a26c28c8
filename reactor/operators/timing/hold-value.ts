import { operatorError } from '../../core/mishaps.ts';
import { Relay } from '../../core/relay.ts';

/** The base of operators that keep a Mono's value back for a while. */
export abstract class HoldValue<T> extends Relay<T> {
  private held: T | undefined = undefined;
  private cancelled = false;

  /** Starts the wait, which ends with `release` or `abandon`. */
  protected abstract startWaiting(value: T): void;

  /** Called on cancel, whether or not the wait has started. */
  protected abstract stopWaiting(): void;

  protected override next(value: T): void {
    if (this.cancelled) return this.discard(value);
    // From here on the ending is this operator's to send.
    this.done = true;
    this.held = value;
    try {
      this.startWaiting(value);
    } catch (thrown) {
      this.abandon(operatorError(thrown, this.upstream, value));
    }
  }

  protected release(): void {
    const value = this.takeHeld();
    if (value === undefined) return;
    this.downstream.onNext(value);
    this.downstream.onComplete();
  }

  protected abandon(error: Error): void {
    this.discard(this.takeHeld());
    this.downstream.onError(error);
  }

  override cancel(): void {
    this.cancelled = true;
    this.stopWaiting();
    this.discard(this.takeHeld());
  }

  private takeHeld(): T | undefined {
    const value = this.held;
    this.held = undefined;
    return value;
  }
}
