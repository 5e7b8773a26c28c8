import { Fuseable } from '../../core/fusion.ts';
import type { CoreSubscriber, Publisher, Subscription } from '../../core/protocol.ts';
import type { Lane, LaneOwner } from './lane.ts';
import { Queued } from './queued.ts';
import { cancelUnseen, Readers } from './windows.ts';

/** The base of operators that prefetch once, spread the values over lanes, and request more only as lanes are read. */
export abstract class Laned<T, V> extends Queued<T, Publisher<V>> implements LaneOwner<V> {
  protected readonly readers = new Readers(() => {
    if (!this.failed) this.upstream.cancel();
  });
  protected failed = false;

  constructor(
    downstream: CoreSubscriber<Publisher<V>>,
    private readonly prefetch: number,
  ) {
    super(downstream, Fuseable.ASYNC);
  }

  abstract laneClosed(lane: Lane<V>): void;

  abstract secondSubscriber(): Error;

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    if (!this.readers.mainLeft) upstream.request(this.prefetch);
  }

  override onError(error: Error): void {
    this.failed = true;
    super.onError(error);
  }

  replenish(count: number): void {
    this.upstream.request(count);
  }

  taken(count: number): void {
    if (!this.outbox.fused) this.replenish(count);
  }

  abandoned(): void {
    this.readers.leaveMain();
  }

  letGo(lane: Publisher<V>): void {
    cancelUnseen(lane);
  }
}
