import type { Context } from '../../core/context.ts';
import { CancellationError, IllegalStateError } from '../../core/errors.ts';
import { discard, dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Signal } from '../../core/signal.ts';
import type { Source } from '../../core/source.ts';
import { Arbiter, failAtOnce, INERT } from '../../core/subscriptions.ts';

/** Chooses what to follow, given the first signal and the whole sequence, that signal included. */
export type FirstTransformer<T, R> = (first: Signal<T>, all: Source<T>) => Source<R>;

/** Waits for upstream's first signal, and then offers the transformer a source that replays it and relays the rest. */
export class SwitchOnFirst<T, R> implements CoreSubscriber<T>, Subscription {
  private upstream = INERT;
  /** The one subscriber to the whole sequence, until it has had its ending. */
  private reader: CoreSubscriber<T> | undefined = undefined;
  private subscribed = false;
  private switched = false;
  private first: T | undefined = undefined;
  /** Whether the first value has yet to be delivered in full. The ending waits for that. */
  private firstPending = false;
  private done = false;
  private error: Error | undefined = undefined;
  private cancelled = false;
  private readonly result: Result<R>;

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly transformer: FirstTransformer<T, R>,
    private readonly cancelOnComplete: boolean,
  ) {
    this.result = new Result(downstream, this);
  }

  currentContext(): Context {
    return (this.reader ?? this.downstream).currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe(this.result);
    if (!this.cancelled) upstream.request(1);
  }

  onNext(value: T): void {
    if (this.done) return dropValue(value);
    if (this.cancelled) return discard(value, this.currentContext());
    if (this.switched) return this.reader?.onNext(value);
    this.first = value;
    this.firstPending = true;
    this.switchOn(Signal.next(value, this.currentContext()));
  }

  onError(error: Error): void {
    if (this.done || this.cancelled) return dropError(error);
    this.end(error);
    if (!this.switched) this.switchOn(Signal.error(error, this.currentContext()));
  }

  onComplete(): void {
    if (this.done || this.cancelled) return;
    this.end(undefined);
    if (!this.switched) this.switchOn(Signal.complete(this.currentContext()));
  }

  private read(reader: CoreSubscriber<T>): void {
    if (this.subscribed) {
      const advice = 'Use the Flux that the transformer receives once, or share it with publish.';
      return failAtOnce(reader, new IllegalStateError(`switchOnFirst allows only one Subscriber. ${advice}`));
    }
    this.subscribed = true;
    this.reader = reader;
    reader.onSubscribe(this);
    this.signalEnding();
  }

  request(count: number): void {
    const { first, reader } = this;
    if (first !== undefined && reader) {
      this.first = undefined;
      if (!reader.conditional) reader.onNext(first);
      if (!reader.conditional || (reader as ConditionalSubscriber<T>).tryOnNext(first)) count--;
      this.firstPending = false;
      this.signalEnding();
      if (this.done || this.cancelled) return;
    }
    if (count > 0) this.upstream.request(count);
  }

  cancel(): void {
    this.release();
    this.reader = undefined;
  }

  /** The result is over, so upstream is let go. A reader that is still listening is told why. */
  resultEnded(completed: boolean): void {
    if ((completed && !this.cancelOnComplete) || this.cancelled) return;
    const unfinished = !this.done || this.firstPending;
    this.release();
    if (unfinished) this.end(new CancellationError('switchOnFirst has already been cancelled: its result has ended.'));
  }

  private release(): void {
    if (this.cancelled) return;
    const { first } = this;
    this.cancelled = true;
    this.first = undefined;
    this.firstPending = false;
    if (!this.done) this.upstream.cancel();
    discard(first, this.currentContext());
  }

  private switchOn(signal: Signal<T>): void {
    this.switched = true;
    let result: Source<R>;
    try {
      result = this.transformer(signal, { subscribe: (reader) => this.read(reader) });
    } catch (thrown) {
      return this.result.onError(operatorError(thrown, undefined, signal.get()));
    }
    result.subscribe(this.result);
  }

  private end(error: Error | undefined): void {
    this.done = true;
    this.error = error;
    this.signalEnding();
  }

  private signalEnding(): void {
    const { reader, error } = this;
    if (!reader || !this.done || this.firstPending) return;
    this.reader = undefined;
    if (error) reader.onError(error);
    else reader.onComplete();
  }
}

/** Relays what the transformer returned, and reports when that is over. It keeps the demand that comes before it. */
class Result<R> extends Arbiter implements CoreSubscriber<R> {
  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly owner: { resultEnded(completed: boolean): void },
  ) {
    super();
  }

  currentContext(): Context {
    return this.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.switchTo(upstream);
  }

  onNext(value: R): void {
    this.downstream.onNext(value);
  }

  onError(error: Error): void {
    if (this.cancelled) return dropError(error);
    this.owner.resultEnded(false);
    this.downstream.onError(error);
  }

  onComplete(): void {
    if (this.cancelled) return;
    this.owner.resultEnded(true);
    this.downstream.onComplete();
  }

  override cancel(): void {
    super.cancel();
    this.owner.resultEnded(false);
  }
}
