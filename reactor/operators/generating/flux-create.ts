import { checkElement } from '../../core/checks.ts';
import { OverflowError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { discard, discardAll, dropError, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import { CallbackSink } from './callback-sink.ts';
import type { FluxSink } from './sink-types.ts';

/** The sink of `Flux.create`. Its strategy decides the fate of a value that nobody has requested. */
export class CreateSink<T> extends CallbackSink<T> implements FluxSink<T> {
  /** Values that wait for demand, or for the `onNext` during which they were emitted to return. */
  private readonly queue = new Queue<T>();
  private done = false;
  private failure: Error | undefined = undefined;
  private draining = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly strategy: FluxSink.OverflowStrategy,
  ) {
    super(downstream);
  }

  next(value: T): this {
    checkElement(value, 'FluxSink.next');
    if (this.done === true) dropValue(value);
    else if (this.requested > 0 && this.queue.size === 0 && this.draining === false && this.cancelled === false)
      this.sendAtOnce(value);
    else {
      this.queue.offer(value);
      this.drain();
    }
    return this;
  }

  complete(): void {
    this.done = true;
    this.drain();
  }

  error(error: Error): void {
    if (this.done || this.cancelled) return dropError(error);
    this.failure = toError(error);
    this.complete();
  }

  isCancelled(): boolean {
    return this.cancelled;
  }

  requestedFromDownstream(): number {
    return this.draining ? Math.max(0, this.requested - this.queue.size) : this.requested;
  }

  protected demandSoFar(): number {
    return this.requested;
  }

  protected drain(): void {
    if (this.draining) return;
    this.draining = true;
    const { queue } = this;
    while (queue.size > 0 && !this.cancelled && !this.ended) {
      if (this.requested > 0 || this.strategy === 'IGNORE') {
        if (this.requested > 0) this.requested--;
        this.downstream.onNext(queue.poll() as T);
      } else if (this.strategy === 'BUFFER' || (this.strategy === 'LATEST' && queue.size === 1)) break;
      else this.overflow(queue.poll() as T);
    }
    if (this.cancelled || this.ended) discardAll(queue.takeAll(), this.downstream.currentContext());
    this.draining = false;
    if (this.done && queue.size === 0) this.end(this.failure);
  }

  /** The usual case, which needs no queue: the value is wanted and nothing is ahead of it. */
  private sendAtOnce(value: T): void {
    this.requested--;
    this.draining = true;
    this.downstream.onNext(value);
    this.draining = false;
    if (this.queue.size > 0 || this.done === true) this.drain();
  }

  private overflow(value: T): void {
    if (this.strategy === 'ERROR') {
      this.done = true;
      this.end(new OverflowError('The receiver is overrun by more signals than expected (bounded queue...)'));
    }
    discard(value, this.downstream.currentContext());
  }
}

/** The sink of `Flux.push`, whose producer does not follow demand: `onRequest` hears of one unbounded request. */
export class PushSink<T> extends CreateSink<T> {
  override request(count: number): void {
    this.requested += count;
    this.drain();
  }

  protected override demandSoFar(): number {
    return Infinity;
  }
}
