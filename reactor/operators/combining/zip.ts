import { Fuseable } from '../../core/fusion.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { completeAtOnce } from '../../core/subscriptions.ts';
import type { Combinator } from './combinator.ts';
import { Junction } from './junction.ts';
import { ZipOnce } from './zip-once.ts';

/** Combines the first values of all sources, then the second values, and so on until one source runs out. */
export function zip<R>(sources: readonly Source<unknown>[], combine: Combinator<R>, prefetch: number): Source<R> {
  if (sources.length === 0) return { subscribe: completeAtOnce };
  if (sources.some((source) => source.call))
    return { subscribe: (downstream) => new ZipOnce(downstream, combine).start(sources) };
  return { subscribe: (downstream) => new Zip(downstream, sources.length, prefetch, combine).start(sources), prefetch };
}

class Zip<R> extends Junction<unknown, R> {
  private readonly row: unknown[];
  /** Whether it ended because a source ran out, and has not been cancelled since. */
  private exhausted = false;

  constructor(
    downstream: CoreSubscriber<R>,
    count: number,
    prefetch: number,
    private readonly combine: Combinator<R>,
  ) {
    super(downstream, count, prefetch, Fuseable.ANY | Fuseable.THREAD_BARRIER);
    this.row = this.inlets.map(() => undefined);
  }

  override cancel(): void {
    this.exhausted = false;
    super.cancel();
  }

  protected emit(): void {
    const { inlets, row, requested } = this;
    let emitted = 0;
    while (this.rowIsReady() && emitted < requested) {
      const result = this.combine(row);
      for (let index = 0; index < inlets.length; index++) inlets[index].head = undefined;
      this.downstream.onNext(result);
      emitted++;
    }
    if (emitted === 0 || this.stopped) return;
    this.requested -= emitted;
    for (const inlet of inlets) inlet.inbox.consumed(emitted);
  }

  protected override skipsTheRest(): boolean {
    return this.stopped && !this.exhausted;
  }

  /** Fills the row with the next value of each source, and ends the sequence if one has no more to give. */
  private rowIsReady(): boolean {
    if (this.failure !== undefined) this.finish(this.failure);
    const { inlets, row } = this;
    let ready = true;
    for (let index = 0; index < inlets.length && this.stopped === false; index++) {
      const inlet = inlets[index];
      const { done } = inlet;
      if ((row[index] = inlet.peek()) !== undefined) continue;
      this.exhausted = done;
      if (done) this.finish();
      ready = false;
    }
    return ready && this.stopped === false;
  }
}
