import type { Context } from '../../core/context.ts';
import { Fuseable } from '../../core/fusion.ts';
import { Inbox, queueFull } from '../../core/inbox.ts';
import { keepSubclassFast } from '../../core/keep-fast.ts';
import { discard, dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';

/** The base of operators that prefetch from several sources, each through an {@link Inlet}, and emit from one loop. */
export abstract class Junction<T, R> implements Subscription {
  readonly inlets: Inlet<T>[];
  /** Whether it has been cancelled or has ended. */
  stopped = false;
  protected requested = 0;
  protected failure: Error | undefined = undefined;
  private sourcesCancelled = false;
  private draining = false;
  private missed = false;

  /** @param fusion The kinds of fusion to ask each source for. */
  constructor(
    readonly downstream: CoreSubscriber<R>,
    count: number,
    prefetch: number,
    fusion: number = Fuseable.NONE,
  ) {
    keepSubclassFast(new.target);
    this.inlets = Array.from({ length: count }, (_, index) => new Inlet(this, index, prefetch, fusion));
  }

  /** Emits what it can, and calls `finish` when the sequence is over. What it throws becomes the error. */
  protected abstract emit(): void;

  /** Subscribes to each source in turn. */
  start(sources: readonly Source<T>[]): void {
    this.downstream.onSubscribe(this);
    for (const inlet of this.inlets) if (!this.skipsTheRest()) sources[inlet.index].subscribe(inlet);
  }

  request(count: number): void {
    this.requested += count;
    this.drain();
  }

  cancel(): void {
    this.stop();
  }

  /** Cancels the sources, and lets go of what they had sent. */
  protected stop(): void {
    if (this.sourcesCancelled) return;
    this.stopped = this.sourcesCancelled = true;
    for (const inlet of this.inlets) inlet.cancel();
    this.discardHeld();
  }

  inletNext(inlet: Inlet<T>, value: T): void {
    if (inlet.inbox.offer(value)) return this.drain();
    discard(value, this.downstream.currentContext());
    inlet.onError(operatorError(queueFull(), inlet.inbox.upstream, value));
  }

  inletFailed(_inlet: Inlet<T>, error: Error): void {
    if (this.failure) return dropError(error);
    this.failure = error;
    this.drain();
  }

  inletCompleted(inlet: Inlet<T>): void {
    inlet.done = true;
    this.drain();
  }

  drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    try {
      while (this.missed && !this.stopped) {
        this.missed = false;
        this.emit();
      }
    } catch (thrown) {
      this.abort(thrown);
    }
    this.draining = false;
  }

  /** Whether the sources not yet subscribed to are left alone, rather than subscribed to and cancelled. */
  protected skipsTheRest(): boolean {
    return false;
  }

  /** Cancels the sources, and signals `error` or else completion. */
  protected finish(error?: Error): void {
    if (this.stopped) return;
    this.stop();
    this.end(error);
  }

  /** Signals `error` or else completion, when every source has ended and so needs no cancel. */
  protected end(error?: Error): void {
    this.stopped = true;
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }

  protected discardHeld(): void {
    for (const inlet of this.inlets) discard(inlet.take(), this.downstream.currentContext());
    for (const inlet of this.inlets) inlet.inbox.discardAll(this.downstream.currentContext());
  }

  private abort(thrown: unknown): void {
    if (this.failure) dropError(this.failure);
    if (this.stopped) dropError(thrown);
    else this.finish(operatorError(thrown));
  }
}

/** One source of a {@link Junction}, with its prefetched values. */
export class Inlet<T> implements CoreSubscriber<T> {
  readonly inbox: Inbox<T>;
  /** Whether the source will send nothing more. */
  done = false;
  /** The value that is next in line, once `peek` has found it. */
  head: T | undefined = undefined;

  constructor(
    private readonly junction: Junction<T, unknown>,
    readonly index: number,
    prefetch: number,
    private readonly fusion: number,
  ) {
    this.inbox = new Inbox(prefetch);
  }

  currentContext(): Context {
    return this.junction.downstream.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    if (this.junction.stopped) return upstream.cancel();
    if (this.inbox.open(upstream, this.fusion) === Fuseable.SYNC) this.onComplete();
    else this.inbox.start();
  }

  onNext(value: T): void {
    if (!this.junction.stopped) this.junction.inletNext(this, value);
    else if (this.inbox.fusion === Fuseable.NONE) discard(value, this.currentContext());
    else this.inbox.discardAll(this.currentContext());
  }

  onError(error: Error): void {
    if (this.junction.stopped) dropError(error);
    else this.junction.inletFailed(this, error);
  }

  onComplete(): void {
    this.junction.inletCompleted(this);
  }

  peek(): T | undefined {
    return (this.head ??= this.inbox.poll());
  }

  take(): T | undefined {
    const { head } = this;
    this.head = undefined;
    return head;
  }

  cancel(): void {
    this.inbox.upstream.cancel();
  }
}
