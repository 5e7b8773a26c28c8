import { Fuseable, POLL_ME, type QueueSubscription } from '../../core/fusion.ts';
import { discardAll } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';
import { completeAtOnce } from '../../core/subscriptions.ts';
import { copyOf, type Combinator } from './combinator.ts';
import { Junction, type Inlet } from './junction.ts';

/** Once every source has emitted, combines the latest value of each whenever any of them emits. */
export function combineLatest<R>(
  sources: readonly Source<unknown>[],
  combine: Combinator<R>,
  prefetch: number,
): Source<R> {
  if (sources.length === 0) return { subscribe: completeAtOnce };
  return {
    subscribe: (downstream) => new CombineLatest(downstream, sources.length, prefetch, combine).start(sources),
    prefetch,
  };
}

class CombineLatest<R> extends Junction<unknown, R> implements QueueSubscription<R> {
  private readonly latest: unknown[];
  /** The combinations that wait for demand, and in step with them the source that caused each. */
  private readonly rows = new Queue<unknown[]>();
  private readonly causes = new Queue<Inlet<unknown>>();
  private silent: number;
  private running: number;
  private polled = false;

  constructor(
    downstream: CoreSubscriber<R>,
    count: number,
    prefetch: number,
    private readonly combine: Combinator<R>,
  ) {
    super(downstream, count, prefetch);
    this.latest = this.inlets.map(() => undefined);
    this.silent = this.running = count;
  }

  override inletNext(inlet: Inlet<unknown>, value: unknown): void {
    if (this.latest[inlet.index] === undefined) this.silent--;
    this.latest[inlet.index] = value;
    if (this.silent > 0) return inlet.inbox.consumed();
    this.rows.offer(copyOf(this.latest));
    this.causes.offer(inlet);
    this.drain();
  }

  override inletCompleted(inlet: Inlet<unknown>): void {
    // If a source never emitted, no combination can ever be made.
    this.running = this.latest[inlet.index] === undefined ? 0 : this.running - 1;
    if (this.running <= 0) this.drain();
  }

  get offeredFusion(): number {
    return Fuseable.ASYNC;
  }

  requestFusion(wanted: number): number {
    this.polled = (wanted & Fuseable.ASYNC) !== 0 && (wanted & Fuseable.THREAD_BARRIER) === 0;
    return this.polled ? Fuseable.ASYNC : Fuseable.NONE;
  }

  poll(): R | undefined {
    const row = this.rows.poll();
    if (row === undefined) return undefined;
    const result = this.combine(row);
    this.causes.poll()?.inbox.consumed();
    return result;
  }

  isEmpty(): boolean {
    return this.rows.isEmpty();
  }

  clear(): void {
    this.causes.takeAll();
    discardAll(this.rows.takeAll().flat(), this.downstream.currentContext());
  }

  protected emit(): void {
    if (this.polled && !this.failure) return this.announce();
    while (this.requested > 0 && !this.isEmpty() && !this.failure) {
      const cause = this.causes.poll() as Inlet<unknown>;
      this.requested--;
      // The row leaves the queue only once it is combined, so that it is discarded if the combinator throws.
      const result = this.combine(this.rows.peek() as unknown[]);
      this.rows.poll();
      this.downstream.onNext(result);
      if (!this.stopped) cause.inbox.consumed();
    }
    if (this.failure || (this.running <= 0 && this.isEmpty())) this.finish(this.failure);
  }

  protected override skipsTheRest(): boolean {
    return this.stopped;
  }

  protected override discardHeld(): void {
    this.clear();
  }

  private announce(): void {
    const done = this.running <= 0;
    this.downstream.onNext(POLL_ME);
    if (!done || this.stopped) return;
    // Not `finish`, which would clear the rows that downstream has still to poll.
    this.stopped = true;
    for (const inlet of this.inlets) inlet.cancel();
    this.downstream.onComplete();
  }
}
