import { Switching } from '../../core/switching.ts';

/** The base of operators that subscribe to any number of sources, one after another. */
export abstract class Succession<T> extends Switching<T> {
  private advancing = false;
  private sourceEnded = false;

  /** Subscribes this to the next source, or ends the sequence. */
  protected abstract subscribeNext(): void;

  /** Moves on in a loop, so that sources which end as soon as they are subscribed to cost no stack. */
  advance(): void {
    this.sourceEnded = true;
    if (this.advancing) return;
    this.advancing = true;
    while (this.sourceEnded && !this.cancelled) {
      this.sourceEnded = false;
      this.subscribeNext();
    }
    this.advancing = false;
  }

  override onComplete(): void {
    this.advance();
  }
}
