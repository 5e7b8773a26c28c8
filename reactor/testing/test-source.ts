// The workings of TestPublisher.
import { badRequest, isCount } from '../core/checks.ts';
import { IllegalStateError, OverflowError } from '../core/errors.ts';
import type { Subscriber, Subscription } from '../core/protocol.ts';

/** The rules of Reactive Streams that a TestPublisher can be told to break. */
export const Violation = {
  /** It sends values that were not requested. */
  REQUEST_OVERFLOW: 'REQUEST_OVERFLOW',
  /** It sends `null` and `undefined`. */
  ALLOW_NULL: 'ALLOW_NULL',
  /** It keeps its subscribers after an ending, so that more signals can follow. */
  CLEANUP_ON_TERMINATE: 'CLEANUP_ON_TERMINATE',
  /** It keeps sending to subscribers that have cancelled. */
  DEFER_CANCELLATION: 'DEFER_CANCELLATION',
} as const;
/** One of the values of `TestPublisher.Violation`. */
export type Violation = (typeof Violation)[keyof typeof Violation];

/** `hot` sends a value to whoever is there. The others replay; `buffering` waits for demand, and `strict` fails. */
export type Temperature = 'hot' | 'buffering' | 'strict';

type Ending = Error | 'complete';
type Usage = Record<'subscriptions' | 'cancellations' | 'requests', number>;

const NO_DEMAND = "Can't deliver value due to lack of requests";

/** The signals that a test has triggered, and those who are to get them. */
export class TestSource<T> {
  readonly outlets = new Set<Outlet<T>>();
  /** Every value so far, unless it is hot. */
  readonly history: T[] = [];
  ending: Ending | undefined;
  overflowed = false;

  constructor(
    readonly temperature: Temperature,
    readonly violations: ReadonlySet<Violation>,
    readonly usage: Usage,
  ) {}

  subscribe(subscriber: Subscriber<T>): void {
    const outlet = new Outlet(this, subscriber);
    const hot = this.temperature === 'hot';
    const missed = hot && !this.violations.has('CLEANUP_ON_TERMINATE') ? this.ending : undefined;
    if (!missed) this.usage.subscriptions++;
    this.outlets.add(outlet);
    subscriber.onSubscribe(outlet);
    if (missed) outlet.end(missed);
    else outlet.catchUp();
  }

  next(value: T): void {
    if (this.temperature !== 'hot') this.history.push(value);
    for (const outlet of [...this.outlets]) {
      if (this.temperature === 'hot') outlet.send(value);
      else outlet.catchUp();
    }
  }

  end(ending: Ending): void {
    this.ending = ending;
    for (const outlet of [...this.outlets]) outlet.endOnceCaughtUp(ending);
  }
}

/** One subscriber's share of a {@link TestSource}. */
class Outlet<T> implements Subscription {
  demand = 0;
  private cancelled = false;
  private replayed = 0;
  private replaying = false;
  private dueEnding: Ending | undefined;

  constructor(
    private readonly source: TestSource<T>,
    private readonly subscriber: Subscriber<T>,
  ) {
    if (source.temperature !== 'hot') this.dueEnding = source.ending;
  }

  private get open(): boolean {
    return this.source.outlets.has(this);
  }

  request(count: number): void {
    if (!isCount(count, 1)) return this.abort(badRequest(count));
    this.source.usage.requests++;
    this.demand += count;
    this.catchUp();
  }

  cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.source.usage.cancellations++;
    if (!this.source.violations.has('DEFER_CANCELLATION')) this.source.outlets.delete(this);
  }

  send(value: T): void {
    const { source } = this;
    if (!this.open) return;
    if (this.demand > 0) this.demand--;
    else if (source.violations.has('REQUEST_OVERFLOW')) source.overflowed = true;
    else
      return this.abort(source.temperature === 'hot' ? new IllegalStateError(NO_DEMAND) : new OverflowError(NO_DEMAND));
    this.subscriber.onNext(value);
  }

  /** Sends the part of the history that this subscriber has yet to get, and then the ending, if one is due. */
  catchUp(): void {
    const { history, temperature, violations } = this.source;
    if (this.replaying) return;
    const waits = temperature === 'buffering' && !violations.has('REQUEST_OVERFLOW');
    this.replaying = true;
    try {
      while (this.open && this.replayed < history.length && (this.demand > 0 || !waits)) {
        this.send(history[this.replayed++]);
      }
    } finally {
      this.replaying = false;
    }
    if (this.dueEnding && this.replayed === history.length) this.end(this.dueEnding);
  }

  endOnceCaughtUp(ending: Ending): void {
    this.dueEnding = ending;
    this.catchUp();
  }

  end(ending: Ending): void {
    this.dueEnding = undefined;
    if (!this.open) return;
    if (!this.source.violations.has('CLEANUP_ON_TERMINATE')) this.source.outlets.delete(this);
    if (ending === 'complete') this.subscriber.onComplete();
    else this.subscriber.onError(ending);
  }

  private abort(error: Error): void {
    if (this.source.outlets.delete(this)) this.subscriber.onError(error);
  }
}
