import type { Context } from '../../core/context.ts';
import { Fuseable } from '../../core/fusion.ts';
import { discard } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { Outbox, type OutboxOwner } from './outbox.ts';

/** The operator that shares one prefetch between its lanes. */
export interface LaneOwner<T> {
  currentContext(): Context;
  /** A lane's subscriber has taken `count` values, which makes room for as many more. */
  replenish(count: number): void;
  /** Called once for each lane, when it ends or is cancelled. */
  laneClosed(lane: Lane<T>): void;
  secondSubscriber(): Error;
}

/** A group, or a window cut by a predicate: a queue for one subscriber, whose reading is what requests more. */
export class Lane<T> implements Source<T>, OutboxOwner<T> {
  private readonly outbox = new Outbox<T>(this, Fuseable.ASYNC);
  private context: Context | undefined = undefined;
  private open = true;

  /** @param prepaid How many of its values have been replaced already. */
  constructor(
    private readonly owner: LaneOwner<T>,
    readonly key?: unknown,
    private prepaid = 0,
  ) {}

  subscribe(downstream: CoreSubscriber<T>): void {
    if (this.context) return failAtOnce(downstream, this.owner.secondSubscriber());
    this.context = downstream.currentContext();
    this.outbox.open(downstream);
  }

  get cancelled(): boolean {
    return this.outbox.cancelled;
  }

  push(value: T): void {
    this.outbox.offer(value);
  }

  end(error?: Error): void {
    this.close();
    this.outbox.end(error);
  }

  taken(count: number): void {
    const unpaid = count - this.prepaid;
    this.prepaid = 0;
    if (this.open && unpaid > 0) this.owner.replenish(unpaid);
  }

  abandoned(): void {
    this.close();
  }

  letGo(value: T): void {
    discard(value, this.context ?? this.owner.currentContext());
  }

  private close(): void {
    if (!this.open) return;
    this.open = false;
    this.owner.laneClosed(this);
  }
}
