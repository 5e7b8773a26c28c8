import { Branch } from '../../core/branch.ts';
import { dropError, dropValue } from '../../core/mishaps.ts';
import type { Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';

/** The base of operators that wait for the first value, or the completion, of another publisher. */
abstract class UntilOther<T> extends Relay<T> {
  private readonly other: Branch<unknown> = new Branch(
    this,
    {
      next: () => {
        this.triggered();
        this.other.cancel();
      },
      error: (error) => this.interrupt(error),
      complete: () => this.triggered(),
    },
    Infinity,
  );
  private subscribed = false;
  private emitting = false;
  private postponedEnding: (() => void) | undefined = undefined;

  /** Called when the other publisher has signalled. */
  protected abstract triggered(): void;

  /** Subscribes to the other publisher first, so that it can act before the first value. */
  start(main: Source<T>, other: Source<unknown>): void {
    other.subscribe(this.other);
    main.subscribe(this);
  }

  override onSubscribe(upstream: Subscription): void {
    if (this.done) return upstream.cancel();
    this.subscribed = true;
    super.onSubscribe(upstream);
  }

  override cancel(): void {
    this.cancelUpstream();
    this.other.cancel();
  }

  /** Ends the sequence on the other publisher's word. */
  protected interrupt(error?: Error): void {
    if (this.done) return error && dropError(error);
    this.done = true;
    if (!this.subscribed) this.downstream.onSubscribe(INERT);
    this.cancelUpstream();
    const end = (): void => (error ? this.error(error) : this.complete());
    // The value being delivered may be what set the other publisher off. Its delivery finishes first.
    if (this.emitting) this.postponedEnding = end;
    else end();
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    const nested = this.emitting;
    this.emitting = true;
    this.downstream.onNext(value);
    this.emitting = nested;
    if (!nested) this.postponedEnding?.();
  }

  protected override error(error: Error): void {
    this.other.cancel();
    super.error(error);
  }

  protected override complete(): void {
    this.other.cancel();
    super.complete();
  }

  private cancelUpstream(): void {
    const { upstream } = this;
    this.upstream = INERT;
    upstream.cancel();
  }
}

/** Passes values on until the other publisher signals, then cancels and completes. */
export class TakeUntilOther<T> extends UntilOther<T> {
  protected triggered(): void {
    this.interrupt();
  }
}

/** Discards values until the other publisher signals. */
export class SkipUntilOther<T> extends UntilOther<T> {
  private open = false;

  protected triggered(): void {
    this.open = true;
  }

  override onNext(value: T): void {
    if (this.open || this.done) return super.onNext(value);
    this.discard(value);
    this.upstream.request(1);
  }
}
