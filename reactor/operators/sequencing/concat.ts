import { addError } from '../../core/exceptions.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import { Ignored } from './ignored.ts';
import { Succession } from './succession.ts';

/** Two or more sources, each subscribed to when the one before has ended. */
export class Concat<T> implements Source<T> {
  constructor(
    readonly parts: readonly Source<T>[],
    readonly delayError = false,
  ) {}

  subscribe(downstream: CoreSubscriber<T>): void {
    new ConcatParts(downstream, this).advance();
  }
}

class ConcatParts<T> extends Succession<T> {
  /** The sources to come, the next one last. */
  private readonly remaining: Source<T>[];
  private readonly delayError: boolean;
  private started = false;
  private active = INERT;
  private unbounded = false;
  private error: Error | undefined = undefined;

  constructor(downstream: CoreSubscriber<T>, whole: Concat<T>) {
    super(downstream);
    this.remaining = [whole];
    this.delayError = whole.delayError;
  }

  override onSubscribe(upstream: Subscription): void {
    this.active = upstream;
    super.onSubscribe(upstream);
    if (this.started) return;
    this.started = true;
    this.downstream.onSubscribe(this);
  }

  override onError(error: Error): void {
    if (!this.delayError) return super.onError(error);
    if (this.cancelled) return dropError(error);
    this.error = addError(this.error, error);
    this.advance();
  }

  /** Reactor's `concat` passes every request on, even those that follow an unbounded one. */
  override request(count: number): void {
    if (this.unbounded) return this.active.request(count);
    this.unbounded = count === Infinity;
    super.request(count);
  }

  override cancel(): void {
    const { error } = this;
    this.error = undefined;
    super.cancel();
    if (error) dropError(error);
  }

  protected subscribeNext(): void {
    const { error } = this;
    const source = this.nextSource();
    if (source) return source.subscribe(this);
    this.error = undefined;
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }

  /** Opens up nested concatenations instead of subscribing to them, so that a chain built in a loop costs no stack. */
  private nextSource(): Source<T> | undefined {
    for (;;) {
      const source = this.remaining.pop();
      const nested = source instanceof Ignored ? source.source : source;
      if (!(nested instanceof Concat) || nested.delayError !== this.delayError) return source;
      for (let index = nested.parts.length - 1; index >= 0; index--) {
        const part = nested.parts[index];
        this.remaining.push(nested === source ? part : new Ignored(part));
      }
    }
  }
}
