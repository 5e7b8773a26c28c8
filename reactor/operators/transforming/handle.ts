import { checkElement } from '../../core/checks.ts';
import type { ContextView } from '../../core/context.ts';
import { IllegalStateError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { continuableError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { SynchronousSink } from '../../core/synchronous-sink.ts';
import { Stoppable } from './stoppable.ts';

/** Lets a callback turn each value into one value or none, and end the sequence. */
export class Handle<T, R> extends Stoppable<T, R> {
  private readonly sink = new HandleSink<R>(this.downstream);

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly handler: (value: T, sink: SynchronousSink<R>) => void,
  ) {
    super(downstream, true);
  }

  protected step(value: T): R | undefined {
    const { sink } = this;
    sink.open();
    try {
      this.handler(value, sink);
    } finally {
      sink.isOpen = false;
    }
    const failure = sink.failure && continuableError(sink.failure, value, this.currentContext());
    if (failure || (sink.ended && !sink.failure)) this.stop(failure);
    return sink.value;
  }
}

/** Notes what the callback asked for during one call. */
class HandleSink<R> implements SynchronousSink<R> {
  isOpen = false;
  value: R | undefined = undefined;
  ended = false;
  failure: Error | undefined = undefined;

  constructor(private readonly downstream: CoreSubscriber<R>) {}

  open(): void {
    this.isOpen = true;
    this.ended = false;
    this.value = this.failure = undefined;
  }

  next(value: R): void {
    this.checkUsable('emit');
    if (this.value !== undefined) throw new IllegalStateError('Cannot emit more than one data');
    this.value = checkElement(value, 'handle', 'To skip a value, do not call sink.next.');
  }

  complete(): void {
    this.checkUsable('complete');
    this.ended = true;
  }

  error(error: Error): void {
    this.checkUsable('error');
    this.ended = true;
    this.failure = toError(error);
  }

  contextView(): ContextView {
    return this.downstream.currentContext();
  }

  private checkUsable(action: string): void {
    if (!this.isOpen) {
      throw new IllegalStateError('handle: the sink works only during the call. For asynchronous work, use flatMap.');
    }
    if (this.ended) throw new IllegalStateError(`Cannot ${action} after a complete or error`);
  }
}
