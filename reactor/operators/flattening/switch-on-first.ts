import type { Context } from '../../core/context.ts';
import { CancellationError, IllegalStateError } from '../../core/errors.ts';
import { discard, dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { ConditionalSubscriber, CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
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

  constructor(
    private readonly downstream: CoreSubscriber<R>,
    private readonly transformer: FirstTransformer<T, R>,
    private readonly cancelOnComplete: boolean,
  ) {}

  currentContext(): Context {
    return (this.reader ?? this.downstream).currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    upstream.request(1);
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
      this.resultEnded(false);
      return failAtOnce(this.downstream, operatorError(thrown, undefined, signal.get()));
    }
    result.subscribe(new Result(this.downstream, this));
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

/** Relays what the transformer returned, and reports when that is over. */
class Result<R> extends Relay<R> {
  constructor(
    downstream: CoreSubscriber<R>,
    private readonly owner: { resultEnded(completed: boolean): void },
  ) {
    super(downstream);
  }

  protected next(value: R): void {
    this.downstream.onNext(value);
  }

  protected override error(error: Error): void {
    this.owner.resultEnded(false);
    super.error(error);
  }

  protected override complete(): void {
    this.owner.resultEnded(true);
    super.complete();
  }

  override cancel(): void {
    super.cancel();
    this.owner.resultEnded(false);
  }
}
