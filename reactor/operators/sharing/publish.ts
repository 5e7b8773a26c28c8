import { Fuseable } from '../../core/fusion.ts';
import { Inbox } from '../../core/inbox.ts';
import type { CoreSubscriber, Disposable } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Seat } from '../../sinks/multicast.ts';
import { disconnected, type Connectable } from './connectable.ts';
import { PrefetchingMulticast } from './prefetching-multicast.ts';

/** Shares a source with no history. */
export class Publish<T> implements Connectable<T> {
  private connection: Connection<T> | undefined = undefined;

  /** @param resets Whether a subscriber that comes after the ending waits for a new connection, or gets the ending. */
  constructor(
    private readonly upstream: Source<T>,
    readonly prefetch: number,
    private readonly resets = true,
  ) {}

  subscribe(downstream: CoreSubscriber<T>): void {
    const seat = new Seat(downstream);
    downstream.onSubscribe(seat);
    this.current(this.resets).join(seat);
  }

  connect(onConnection: (connection: Disposable) => void): void {
    const connection = this.current(true);
    const first = !connection.connected;
    connection.connected = true;
    onConnection(connection);
    if (first) this.upstream.subscribe(connection);
  }

  private current(replaceEnded: boolean): Connection<T> {
    const { connection } = this;
    if (connection && !connection.disconnected && !(replaceEnded && connection.closed)) return connection;
    return (this.connection = new Connection(this.prefetch));
  }
}

class Connection<T> extends PrefetchingMulticast<T> implements Disposable {
  connected = false;
  disconnected = false;
  private cutOff = false;
  /** Values that come before the first subscriber are lost. Once all subscribers have left, values wait. */
  private hadSubscribers = false;

  constructor(prefetch: number) {
    // A limit of 1 replaces each batch as soon as it has been sent.
    super(new Inbox(prefetch, 1), Fuseable.ANY | Fuseable.THREAD_BARRIER);
  }

  dispose(): void {
    if (this.closed || this.disconnected) return;
    this.disconnected = true;
    // Once upstream has ended there is nothing to cut off, and subscribers may read the rest.
    if (this.done && this.inbox.fusion !== Fuseable.SYNC) return;
    this.cutOff = true;
    this.error = disconnected();
    this.drain();
  }

  isDisposed(): boolean {
    return this.closed || this.disconnected;
  }

  protected override deserted(): void {
    this.hadSubscribers = true;
  }

  protected override deliver(): void {
    const { inbox, audience } = this;
    while (!this.closeIfEnded() && !inbox.isEmpty() && this.starved === 0) {
      if (audience.size === 0 && this.hadSubscribers) return;
      const sent = this.sendBatch(audience.size === 0 ? 1 : this.commonDemand());
      if (sent > 0) inbox.consumed(sent);
    }
  }

  /** Sends up to `limit` values, or fewer if a subscriber comes or goes. Returns how many need replacing. */
  private sendBatch(limit: number): number {
    const seats = this.audience.list();
    let sent = 0;
    while (sent < limit && this.audience.list() === seats) {
      if (!this.sendNext()) return this.closeIfEnded() ? 0 : sent;
      sent++;
    }
    return sent;
  }

  protected override close(): void {
    if (this.cutOff) {
      this.inbox.upstream.cancel();
      if (this.inbox.fusion !== Fuseable.SYNC) this.inbox.discardAll(this.currentContext());
    }
    super.close();
  }
}
