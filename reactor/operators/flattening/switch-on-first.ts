import { Branch } from '../../core/branch.ts';
import type { Context } from '../../core/context.ts';
import { CancellationError, IllegalStateError } from '../../core/errors.ts';
import { discard, dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Signal } from '../../core/signal.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce, INERT } from '../../core/subscriptions.ts';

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
  /** The line to what the transformer returns. It keeps the demand that comes before that. */
  private readonly result: Branch<R>;

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly transformer: FirstTransformer<T, R>,
    private readonly cancelOnComplete: boolean,
  ) {
    this.result = new Branch(downstream, {
      next: (value) => downstream.onNext(value),
      error: (error) => this.resultEnded(error),
      complete: () => this.resultEnded(undefined),
    });
  }

  currentContext(): Context {
    return (this.reader ?? this.downstream).currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    this.downstream.onSubscribe({
      request: (count) => this.result.request(count),
      cancel: () => {
        this.result.cancel();
        this.cutOff();
      },
    });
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

  private resultEnded(error: Error | undefined): void {
    if (this.result.cancelled) return error && dropError(error);
    if (error || this.cancelOnComplete) this.cutOff();
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }

  /** The result is over, so upstream is let go. A reader that is still listening is told why. */
  private cutOff(): void {
    if (this.cancelled) return;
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
      discard(this.first, this.currentContext());
      this.first = undefined;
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
