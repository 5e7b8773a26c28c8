import type { Context } from '../core/context.ts';
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { CoreSubscriber, Subscription } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { Audience, signalEnd } from './audience.ts';

/** One subscriber of a {@link Multicast}, with its demand. */
export class Seat<T> implements Subscription {
  requested = 0;
  cancelled = false;
  /** Set while it is among the subscribers. */
  host: Multicast<T> | undefined = undefined;

  constructor(readonly downstream: CoreSubscriber<T>) {}

  request(count: number): void {
    if (this.host && this.requested === 0) this.host.starved--;
    this.requested += count;
    this.host?.drain();
  }

  cancel(): void {
    this.cancelled = true;
    this.host?.leave(this);
  }
}

/** The base of hot sources that keep no history, and give each value to all their subscribers at the same moment. */
export abstract class Multicast<T> implements Source<T> {
  /** How many subscribers have no demand. Counting them saves asking each one after every request. */
  starved = 0;
  /** Whether the subscribers have been dismissed. Later ones get only the ending. */
  closed = false;
  protected error: Error | undefined = undefined;
  protected readonly audience = new Audience<Seat<T>>();
  private draining = false;
  private missed = false;

  constructor() {
    keepSubclassFast(new.target);
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    const seat = new Seat(downstream);
    downstream.onSubscribe(seat);
    this.join(seat);
  }

  join(seat: Seat<T>): void {
    if (seat.cancelled) return;
    if (this.closed) return signalEnd(seat.downstream, this.error);
    seat.host = this;
    this.audience.add(seat);
    if (seat.requested === 0) this.starved++;
    this.drain();
  }

  leave(seat: Seat<T>): void {
    seat.host = undefined;
    this.audience.remove(seat);
    if (seat.requested === 0) this.starved--;
    if (this.audience.size === 0) this.deserted();
    this.drain();
  }

  currentSubscriberCount(): number {
    return this.audience.size;
  }

  currentContext(): Context {
    return this.audience.currentContext();
  }

  /** Runs `deliver`, and again for as long as re-entrant calls report changes. */
  drain(): void {
    this.missed = true;
    if (this.draining === true) return;
    this.draining = true;
    while (this.missed === true) {
      this.missed = false;
      this.deliver();
    }
    this.draining = false;
  }

  /** Sends whatever is waiting and can be sent. */
  protected deliver(): void {}

  /** Called when the last subscriber has cancelled. */
  protected deserted(): void {}

  /** The demand of the slowest subscriber. */
  protected commonDemand(): number {
    if (this.starved > 0) return 0;
    let least = Infinity;
    const seats = this.audience.list();
    for (let index = 0; index < seats.length; index++) least = Math.min(least, seats[index].requested);
    return least;
  }

  /** Gives `value` to each of `seats` that has demand. */
  protected broadcast(value: T, seats = this.audience.list()): void {
    for (let index = 0; index < seats.length; index++) {
      const seat = seats[index] as Seat<T>;
      if (seat.host === undefined || seat.requested === 0) continue;
      if (--seat.requested === 0) this.starved++;
      seat.downstream.onNext(value);
    }
  }

  /** Sends the ending to every subscriber, and lets go of them. */
  protected close(): void {
    this.closed = true;
    const seats = this.audience.dismiss();
    for (const seat of seats) seat.host = undefined;
    for (const seat of seats) if (!seat.cancelled) signalEnd(seat.downstream, this.error);
  }
}
