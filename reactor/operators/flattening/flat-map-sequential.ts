import { toError } from '../../core/exceptions.ts';
import { dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';
import { SynchronousSubscription } from '../../sources/synchronous.ts';
import { evaluate, Flattened, innerError, type InnerMapper, type MergeOptions } from './inner.ts';
import { Merging } from './merging.ts';
import { PrefetchingInner } from './prefetching-inner.ts';

/** Follows the inners of several values at once, and emits their values inner by inner, in upstream's order. */
export function flatMapSequential<T, R>(upstream: Source<T>, map: InnerMapper<T, R>, options: MergeOptions): Source<R> {
  return new Flattened(upstream, map, (downstream) => new FlatMapSequential(downstream, map, options), false);
}

class FlatMapSequential<T, R> extends Merging<T, R> {
  /** The head is the one being emitted. */
  private readonly inners = new Queue<PrefetchingInner<R>>();

  onNext(value: T): void {
    if (this.done) return dropValue(value);
    let source: Source<R>;
    try {
      source = this.mapper(value);
    } catch (thrown) {
      return this.onError(operatorError(thrown, this.upstream, value));
    }
    if (this.stopped) return;
    const inner = new PrefetchingInner(this, this.options.prefetch);
    this.inners.offer(inner);
    failingInTurn(source).subscribe(inner);
  }

  protected onCancel(): void {
    this.upstream.cancel();
    this.drain();
  }

  innerFailed(_inner: PrefetchingInner<R>, failure: Error): void {
    const error = innerError(failure, this.currentContext(), this.upstream);
    if (error) this.hold(error);
    if (error && !this.options.delayError) this.upstream.cancel();
    this.drain();
  }

  innerChanged(): void {
    this.drain();
  }

  protected drainOnce(): void {
    let demand = this.requested;
    while (!this.interrupted) {
      const inner = this.inners.peek();
      if (!inner) return this.done ? this.finish() : undefined;
      let value: R | undefined;
      try {
        if (demand > 0) value = inner.poll();
      } catch (thrown) {
        this.hold(operatorError(thrown, this.upstream));
        break;
      }
      if (value !== undefined) {
        demand--;
        this.requested--;
        this.downstream.onNext(value);
        inner.consumed();
      } else if (inner.done && inner.isEmpty()) {
        this.inners.poll();
        this.upstream.request(1);
        demand = this.requested;
      } else return;
    }
    for (const inner of this.inners.takeAll()) inner.cancel();
    if (!this.stopped) this.finish();
  }
}

/**
 * Reactor polls a `fromCallable` inner when its turn comes, so that is when its failure ends the sequence.
 * Here it is called at once, so that async ones overlap, and only the failure waits.
 */
function failingInTurn<R>(source: Source<R>): Source<R> {
  try {
    return source.constant ? source : evaluate(source);
  } catch (thrown) {
    return { subscribe: (inner) => inner.onSubscribe(new FailingPoll(inner, toError(thrown))) };
  }
}

class FailingPoll<R> extends SynchronousSubscription<R> {
  constructor(
    downstream: CoreSubscriber<R>,
    private readonly error: Error,
  ) {
    super(downstream);
  }

  protected emit(): void {
    this.fail(this.error);
  }

  poll(): never {
    throw this.error;
  }

  isEmpty(): boolean {
    return false;
  }

  clear(): void {}
}
