import { LARGE_PREFETCH, replenishLimit } from '../../core/inbox.ts';
import { dropError, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Disposable, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import type { Retention } from '../../sinks/history.ts';
import { Replay, type Reader } from '../../sinks/replay.ts';
import { disconnected, type Connectable } from './connectable.ts';
import { Publish } from './publish.ts';

/** Shares a source, and gives each new subscriber the values that `retention` has kept. */
export function replay<T>(upstream: Source<T>, retention: Retention): Connectable<T> {
  if (retention.size === 0) return new Publish(upstream, LARGE_PREFETCH, retention.age !== undefined);
  return new Replaying(upstream, retention);
}

class Replaying<T> implements Connectable<T> {
  private connection: Connection<T> | undefined = undefined;

  constructor(
    private readonly upstream: Source<T>,
    private readonly retention: Retention,
  ) {}

  get prefetch(): number {
    return this.retention.size;
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    const expired = this.connection?.history.expired && !this.connection.disconnected;
    if (expired) this.connection = undefined;
    this.current().subscribe(downstream);
    if (expired) this.connect(() => {});
  }

  connect(onConnection: (connection: Disposable) => void): void {
    const connection = this.current();
    const first = !connection.connected;
    connection.connected = true;
    onConnection(connection);
    if (first) this.upstream.subscribe(connection);
  }

  private current(): Connection<T> {
    if (!this.connection || this.connection.disconnected) this.connection = new Connection(this.retention);
    return this.connection;
  }
}

/** Requests as many values as it remembers, and another batch each time that every subscriber has read one. */
class Connection<T> extends Replay<T> implements CoreSubscriber<T>, Disposable {
  connected = false;
  disconnected = false;
  private upstream = INERT;
  private readonly prefetch: number;
  private readonly batch: number;
  /** The number of the value that ends the current batch. */
  private batchEnd: number;
  /** The subscribers that have not read that far. */
  private readonly behind = new Set<Reader<T>>();
  private replenishing = false;

  constructor(retention: Retention) {
    super(retention);
    this.prefetch = retention.size === Infinity && !retention.age ? LARGE_PREFETCH : retention.size;
    this.batchEnd = this.batch = replenishLimit(this.prefetch);
  }

  onSubscribe(upstream: Subscription): void {
    if (this.disconnected) return upstream.cancel();
    this.upstream = upstream;
    upstream.request(this.prefetch);
  }

  onNext(value: T): void {
    if (this.history.ended) return dropValue(value);
    const unread = this.audience.size === 0;
    this.tryEmitNext(value);
    if (unread) this.replenish();
  }

  onError(error: Error): void {
    if (this.history.ended) dropError(error);
    else this.tryEmitError(error);
  }

  onComplete(): void {
    this.tryEmitComplete();
  }

  dispose(): void {
    if (this.disconnected) return;
    this.disconnected = true;
    this.upstream.cancel();
    // Even after completion, those who are still reading end with this error.
    this.error = disconnected();
    this.tryEmitComplete();
  }

  isDisposed(): boolean {
    return this.disconnected;
  }

  protected override join(reader: Reader<T>): void {
    super.join(reader);
    if (reader.position < this.batchEnd) this.behind.add(reader);
  }

  override leave(reader: Reader<T>): void {
    super.leave(reader);
    this.behind.delete(reader);
  }

  override progressed(reader: Reader<T>, position: number): void {
    if (position % this.batch !== 0) return;
    if (position >= this.batchEnd) this.behind.delete(reader);
    this.replenish();
  }

  private replenish(): void {
    if (this.replenishing) return;
    this.replenishing = true;
    while (this.history.count >= this.batchEnd && this.behind.size === 0 && !this.history.ended) {
      this.batchEnd += this.batch;
      for (const reader of this.audience.list()) if (reader.position < this.batchEnd) this.behind.add(reader);
      this.upstream.request(this.batch);
    }
    this.replenishing = false;
  }
}
