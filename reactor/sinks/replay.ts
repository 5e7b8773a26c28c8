import type { Context } from '../core/context.ts';
import { Fuseable, POLL_ME, type QueueSubscription } from '../core/fusion.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import { Audience, signalEnd } from './audience.ts';
import { EmitResult } from './emit-result.ts';
import type { Emitter } from './emitter.ts';
import { History, type Cursor, type Retention } from './history.ts';

/** A sink that remembers values. Each subscriber reads them at its own pace, and gets the ending after them. */
export class Replay<T> implements Emitter<T> {
  readonly history: History<T>;
  error: Error | undefined = undefined;
  protected readonly audience = new Audience<Reader<T>>();

  constructor(retention: Retention) {
    this.history = new History(retention);
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    const reader = new Reader(downstream, this);
    downstream.onSubscribe(reader);
    if (!reader.stopped && !this.history.ended) this.join(reader);
    reader.drain();
  }

  tryEmitNext(value: T): EmitResult {
    if (this.history.ended) return EmitResult.FAIL_TERMINATED;
    this.history.add(value);
    for (const reader of this.audience.list()) reader.drain();
    return EmitResult.OK;
  }

  tryEmitError(error: Error): EmitResult {
    if (!this.history.ended) this.error = error;
    return this.tryEmitComplete();
  }

  tryEmitComplete(): EmitResult {
    if (this.history.ended) return EmitResult.FAIL_TERMINATED;
    this.history.end();
    for (const reader of this.audience.dismiss()) reader.drain();
    return EmitResult.OK;
  }

  currentSubscriberCount(): number {
    return this.audience.size;
  }

  currentContext(): Context {
    return this.audience.currentContext();
  }

  protected join(reader: Reader<T>): void {
    this.audience.add(reader);
  }

  leave(reader: Reader<T>): void {
    this.audience.remove(reader);
  }

  /** Called when `reader` has consumed the value numbered `position`. */
  progressed(_reader: Reader<T>, _position: number): void {}
}

/** One subscriber's place in a {@link Replay}. */
export class Reader<T> implements QueueSubscription<T> {
  /** Whether it has cancelled or has had the ending. */
  stopped = false;
  private cursor: Cursor<T> | undefined = undefined;
  private requested = 0;
  private fused = false;
  private draining = false;
  private missed = false;

  constructor(
    readonly downstream: CoreSubscriber<T>,
    private readonly replay: Replay<T>,
  ) {}

  /** The number of the value that it read last. */
  get position(): number {
    return this.cursor?.position ?? 0;
  }

  request(count: number): void {
    this.requested += count;
    this.drain();
  }

  cancel(): void {
    this.stopped = true;
    this.clear();
    this.replay.leave(this);
  }

  get offeredFusion(): number {
    return Fuseable.ASYNC;
  }

  requestFusion(wanted: number): number {
    this.fused = (wanted & Fuseable.ASYNC) !== 0;
    return wanted & Fuseable.ASYNC;
  }

  poll(): T | undefined {
    const cursor = this.place();
    const value = cursor?.take();
    if (cursor && value !== undefined) this.replay.progressed(this, cursor.position);
    return value;
  }

  isEmpty(): boolean {
    return this.place()?.peek() === undefined;
  }

  /** The values belong to every subscriber, so none is discarded. */
  clear(): void {
    this.cursor = undefined;
    this.stopped = true;
  }

  drain(): void {
    this.missed = true;
    if (this.draining) return;
    this.draining = true;
    while (this.missed && !this.stopped) {
      this.missed = false;
      if (this.fused) this.announce();
      else this.emit();
    }
    this.draining = false;
  }

  private place(): Cursor<T> | undefined {
    const { history } = this.replay;
    if (!this.stopped) this.cursor ??= history.start();
    // As in Reactor, values can grow too old while they wait for a fused subscriber, but not for any other.
    if (this.fused && this.cursor) history.skipOld(this.cursor);
    return this.cursor;
  }

  private emit(): void {
    const cursor = this.place();
    while (!this.stopped && cursor?.peek() !== undefined) {
      if (this.requested === 0) return;
      this.requested--;
      this.downstream.onNext(cursor.take() as T);
      this.replay.progressed(this, cursor.position);
    }
    if (this.replay.history.ended) this.end();
  }

  private announce(): void {
    const { ended } = this.replay.history;
    this.place();
    this.downstream.onNext(POLL_ME);
    if (ended) this.end();
  }

  private end(): void {
    if (this.stopped) return;
    this.stopped = true;
    signalEnd(this.downstream, this.replay.error);
  }
}
