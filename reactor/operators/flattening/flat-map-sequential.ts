import { dropValue, operatorError } from '../../core/mishaps.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';
import { Flattened, type InnerMapper, type MergeOptions } from './inner.ts';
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
    source.subscribe(inner);
  }

  cancel(): void {
    if (this.stopped) return;
    this.abandon();
    this.upstream.cancel();
    this.drain();
  }

  innerFailed(_inner: PrefetchingInner<R>, error: Error): void {
    this.hold(error);
    if (!this.options.delayError) this.upstream.cancel();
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
