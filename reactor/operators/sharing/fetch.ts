import { dropError, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';
import { Outcome } from '../../sinks/outcome.ts';

/** What sets one way of sharing a single value apart from the others. */
export interface FetchPolicy<T> {
  /** Whether upstream is cancelled, and the fetch forgotten, when everyone who waits for it has cancelled. */
  readonly abandons?: boolean;
  /** Whether upstream is a Flux, to be cancelled after its first value. */
  readonly cutsShort?: boolean;
  /** Settles `fetch` with what upstream gave, or with something else, and decides when it is forgotten. */
  receive?(fetch: Fetch<T>, value: T | undefined, error: Error | undefined): void;
  /** Asked for each subscriber that finds the fetch settled. */
  isStale?(fetch: Fetch<T>): boolean;
}

/** One subscription to a Mono, whose outcome goes to everyone who subscribes to this. */
export class Fetch<T> extends Outcome<T> implements CoreSubscriber<T> {
  /** Whether the next subscriber needs a new fetch. */
  forgotten = false;
  private started = false;
  private upstream = INERT;

  constructor(private readonly policy: FetchPolicy<T>) {
    super();
  }

  /** Subscribes to `source`, unless that has been done or there is nobody to do it for. */
  start(source: Source<T>): void {
    if (this.started || (this.policy.abandons && this.currentSubscriberCount() === 0)) return;
    this.started = true;
    source.subscribe(this);
  }

  onSubscribe(upstream: Subscription): void {
    if (this.forgotten) return upstream.cancel();
    this.upstream = upstream;
    upstream.request(Infinity);
  }

  onNext(value: T): void {
    if (this.settled) return dropValue(value);
    if (this.policy.cutsShort) this.upstream.cancel();
    this.receive(value, undefined);
  }

  onError(error: Error): void {
    if (this.settled || this.forgotten) dropError(error);
    else this.receive(undefined, error);
  }

  onComplete(): void {
    if (!this.settled) this.receive(undefined, undefined);
  }

  /** Gives up on upstream. */
  release(): void {
    this.forgotten = true;
    this.upstream.cancel();
  }

  protected override deserted(): void {
    if (this.policy.abandons) this.release();
  }

  private receive(value: T | undefined, error: Error | undefined): void {
    if (this.policy.receive && !this.forgotten) this.policy.receive(this, value, error);
    else this.settle(value, error);
  }
}
