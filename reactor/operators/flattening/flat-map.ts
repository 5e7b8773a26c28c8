import { passOn } from '../../core/deliver.ts';
import { queueCapacity, queueFull, replenishLimit } from '../../core/inbox.ts';
import { continuableError, discardAll, dropValue, operatorError } from '../../core/mishaps.ts';
import { Queue } from '../../core/queue.ts';
import type { Run } from '../../core/run.ts';
import { Pending, type Source } from '../../core/source.ts';
import { Flattened, innerError, type InnerMapper, type MergeOptions } from './inner.ts';
import { Merging } from './merging.ts';
import { PrefetchingInner } from './prefetching-inner.ts';
import { Slots } from './slots.ts';

/** Follows the inners of several values at once, and emits their values as they come. */
export function flatMap<T, R>(upstream: Source<T>, mapper: InnerMapper<T, R>, options: MergeOptions): Source<R> {
  return new Flattened(upstream, mapper, (down) => new FlatMap(down, mapper, options), true, options.prefetch);
}

export class FlatMap<T, R> extends Merging<T, R> {
  private readonly inners = new Slots<PrefetchingInner<R>>();
  /** The slot at which the next drain begins. */
  private resumeAt = 0;
  /** Results of one-value inners, such as `Mono.just`, which are called instead of subscribed to. */
  private readonly scalars = new Queue<R>();
  private readonly scalarLimit = replenishLimit(this.options.concurrency);
  private scalarsSinceRequest = 0;
  /** How many inners this drain has used up, and must replace. */
  private finished = 0;
  private released = false;
  /** The run that is being passed on, which a cancel or an error has to cut short. */
  private run: Run<R> | undefined = undefined;

  onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    let source: Source<R>;
    try {
      source = this.mapper(value);
    } catch (thrown) {
      const error = continuableError(thrown, value, this.currentContext(), this.upstream);
      this.discard(value);
      return error ? this.onError(error) : this.scalarUsed();
    }
    if (!source.call) return this.follow(source, value);
    let result: R | Pending<R> | undefined;
    try {
      result = source.call();
    } catch (thrown) {
      return this.scalarFailed(thrown, value);
    }
    if (result === undefined) this.scalarUsed();
    else if (result instanceof Pending) this.follow(result.source, value);
    else this.scalarNext(result);
  }

  protected onCancel(): void {
    this.run?.halt();
    this.drain();
  }

  protected override hold(error: Error): void {
    super.hold(error);
    if (this.interrupted) this.run?.halt();
  }

  override innerNext(inner: PrefetchingInner<R>, value: R): void {
    if (this.draining === true || this.requested === 0 || !inner.isEmpty()) {
      // With no demand and no loop running, nothing can come of a drain.
      if (this.draining || !inner.offer(value)) super.innerNext(inner, value);
      else this.inners.flag(inner.slot);
      return;
    }
    this.draining = true;
    this.requested--;
    this.downstream.onNext(value);
    inner.consumed();
    this.draining = false;
    if (this.missed === true) this.drain();
  }

  innerFailed(inner: PrefetchingInner<R>, failure: Error): void {
    const error = innerError(failure, this.currentContext(), this.upstream);
    if (error) this.hold(error);
    this.innerChanged(inner);
  }

  innerChanged(inner: PrefetchingInner<R>): void {
    this.inners.flag(inner.slot);
    this.drain();
  }

  private follow(source: Source<R>, value: T): void {
    if (this.released) return this.discard(value);
    const inner = new PrefetchingInner(this, this.options.prefetch);
    inner.slot = this.inners.add(inner);
    source.subscribe(inner);
  }

  private scalarNext(value: R): void {
    if (this.draining === true || this.requested === 0 || this.stopped === true || this.scalars.size > 0)
      return this.keepScalar(value);
    this.draining = true;
    this.requested--;
    this.downstream.onNext(value);
    this.scalarUsed();
    this.draining = false;
    if (this.missed === true) this.drain();
  }

  private keepScalar(value: R): void {
    const { concurrency } = this.options;
    if (this.stopped) return this.discard(value);
    if (this.scalars.size >= concurrency && this.scalars.size >= queueCapacity(concurrency)) {
      this.discard(value);
      return this.onError(operatorError(queueFull(), this.upstream, value));
    }
    this.scalars.offer(value);
    if (this.draining) this.missed = true;
  }

  private scalarFailed(thrown: unknown, value: T): void {
    const { delayError } = this.options;
    const error = continuableError(thrown, value, this.currentContext(), delayError ? undefined : this.upstream);
    if (error && delayError) this.hold(error);
    else if (error) this.onError(error);
    this.discard(value);
    this.scalarUsed();
  }

  private scalarUsed(): void {
    if (++this.scalarsSinceRequest !== this.scalarLimit) return;
    this.scalarsSinceRequest = 0;
    this.upstream.request(this.scalarLimit);
  }

  protected drainOnce(): void {
    if (this.interrupted) return this.release();
    const { inners, resumeAt } = this;
    if (this.done && inners.size === 0 && this.scalars.size === 0) {
      this.released = true;
      return this.finish();
    }
    const { capacity } = inners;
    let demand = this.drainScalars(this.requested);
    demand = this.drainInners(resumeAt, capacity, demand);
    demand = this.drainInners(0, resumeAt, demand);
    if (demand === 0) this.removeFinished();
    if (this.interrupted) return this.release();

    const { finished } = this;
    if (finished === 0) return;
    this.finished = 0;
    this.missed = true;
    if (!this.done) this.upstream.request(finished);
  }

  /** Like the two methods below it, takes the demand that it may use and returns what is left. */
  private drainScalars(demand: number): number {
    let sent = 0;
    for (; sent < demand && this.scalars.size > 0 && !this.interrupted; sent++) {
      this.downstream.onNext(this.scalars.poll() as R);
    }
    this.finished += sent;
    return sent === 0 ? demand : (this.requested -= sent);
  }

  private drainInners(from: number, end: number, demand: number): number {
    while (demand > 0) {
      const inner = this.inners.nextFlagged(from, end);
      if (!inner) break;
      demand = this.drainInner(inner, demand);
      if (demand === 0) this.resumeAt = inner.slot;
      from = inner.slot + 1;
    }
    return demand;
  }

  private drainInner(inner: PrefetchingInner<R>, demand: number): number {
    const { downstream } = this;
    let sent = 0;
    let broken = false;
    if (demand === Infinity) this.passRuns(inner);
    for (; sent < demand && !this.mustLeave(inner); sent++) {
      let value: R | undefined;
      try {
        value = inner.poll();
      } catch (thrown) {
        this.hold(operatorError(thrown, inner.upstream));
        inner.done = broken = true;
      }
      if (value === undefined) break;
      downstream.onNext(value);
    }
    if (this.mustLeave(inner)) return 0;
    if (broken || inner.isEmpty()) this.setAside(inner);
    if (sent === 0) return demand;
    if (!inner.done) inner.consumed(sent);
    return (this.requested -= sent);
  }

  private passRuns(inner: PrefetchingInner<R>): void {
    for (let run = inner.nextRun(); run !== undefined && !this.mustLeave(inner); run = inner.nextRun()) {
      const from = run.index;
      passOn((this.run = run), this.downstream);
      this.run = undefined;
      run.close();
      if (run.index === from || inner.isEmpty()) return;
    }
  }

  /** An error that arrives during a drain lets the inners that are still running have their turn. */
  private mustLeave(inner: PrefetchingInner<R>): boolean {
    return this.stopped === true || (this.error !== undefined && inner.done && this.interrupted);
  }

  /** Completion needs no demand, so inners that have ended make room, up to the first that still has values. */
  private removeFinished(): void {
    const { inners } = this;
    let inner = inners.nextFlagged(0, inners.capacity);
    for (; inner?.isEmpty(); inner = inners.nextFlagged(inner.slot + 1, inners.capacity)) this.setAside(inner);
  }

  /** Deals with an inner that has nothing to give: for now, or for good. */
  private setAside(inner: PrefetchingInner<R>): void {
    if (!inner.done) return this.inners.unflag(inner.slot);
    this.inners.remove(inner.slot);
    this.finished++;
  }

  private release(): void {
    if (this.released) return;
    this.released = true;
    const context = this.currentContext();
    discardAll(this.scalars.takeAll(), context);
    this.upstream.cancel();
    for (const inner of this.inners.takeAll()) {
      inner.cancel();
      inner.discardAll(context);
    }
    if (!this.stopped) this.finish();
  }
}
