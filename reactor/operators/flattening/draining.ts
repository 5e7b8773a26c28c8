import type { Context } from '../../core/context.ts';
import { addError } from '../../core/exceptions.ts';
import { keepSubclassFast } from '../../core/keep-fast.ts';
import { discard, dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';

/** The base of operators that note what has happened, and leave all signalling to one loop that is never re-entered. */
export abstract class Draining<R> implements Subscription {
  protected requested = 0;
  /** Whether the sequence has been cancelled or has ended. */
  protected stopped = false;
  /** What has failed so far, and has not been signalled yet. */
  protected error: Error | undefined = undefined;
  protected draining = false;
  /** Whether something changed while `draining` was set. */
  protected missed = false;
  private cancelled = false;

  constructor(protected readonly downstream: CoreSubscriber<R>) {
    keepSubclassFast(new.target);
  }

  /** Signals whatever can be signalled now. It runs again if `missed` is set meanwhile. */
  protected abstract drainOnce(): void;
  /** Called once, at the first cancel. */
  protected abstract onCancel(): void;

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  request(count: number): void {
    this.requested += count;
    this.drain();
  }

  /** Errors that were being held are reported as dropped. */
  cancel(): void {
    if (this.cancelled) return;
    const { error } = this;
    this.cancelled = this.stopped = true;
    this.error = undefined;
    this.onCancel();
    if (error) dropError(error);
  }

  protected drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    while (this.missed) {
      this.missed = false;
      this.drainOnce();
    }
    this.draining = false;
  }

  /** Keeps an error for `finish`. */
  protected hold(error: Error): void {
    if (this.stopped) dropError(error);
    else this.error = addError(this.error, error);
  }

  /** Ends the sequence: with the errors held, or else normally. */
  protected finish(): void {
    const { error } = this;
    this.stopped = true;
    this.error = undefined;
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }

  protected discard(value: unknown): void {
    discard(value, this.currentContext());
  }
}
