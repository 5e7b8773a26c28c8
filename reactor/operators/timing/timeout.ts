import { TimeoutError } from '../../core/errors.ts';
import { nameOf } from '../../core/labels.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import { Lifted, type Source } from '../../core/source.ts';
import { Arbiter, INERT } from '../../core/subscriptions.ts';
import { Companion, type CompanionOwner } from './companion.ts';
import { Handover } from '../../core/handover.ts';

/** How long a {@link timeout} waits, and what it does then. */
export interface TimeLimits<T> {
  /** Signals when the first value is late. */
  readonly first: Source<unknown>;
  /** Makes the source that signals when the value after this one is late. */
  readonly after?: (value: T) => Source<unknown>;
  readonly fallback?: Source<T>;
  /** The limit, as the error puts it. */
  readonly description: string;
}

/** Gives up on a source that stays silent for too long. The error gives the source's name, if it has one. */
export function timeout<T>(source: Source<T>, limits: TimeLimits<T>): Source<T> {
  return new Lifted<T, T>(source, (downstream) => new Timeout(downstream, limits, source));
}

class Timeout<T> extends Relay<T> implements CompanionOwner {
  private readonly arbiter = new Arbiter();
  private readonly expire = (): void => this.giveUp();
  private alarm = Companion.once(this, this.expire);

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly limits: TimeLimits<T>,
    private readonly source: Source<T>,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    const firstAlarm = this.alarm;
    this.arbiter.switchTo(upstream);
    super.onSubscribe(upstream);
    this.limits.first.subscribe(firstAlarm);
  }

  protected override next(value: T): void {
    this.alarm.cancel();
    this.arbiter.produced(1);
    this.downstream.onNext(value);
    const limit = this.limits.after?.(value);
    if (limit === undefined || this.done || this.arbiter.cancelled) return;
    // A value that arrived during onNext has set an alarm of its own.
    this.alarm.cancel();
    limit.subscribe((this.alarm = Companion.once(this, this.expire)));
  }

  protected override error(error: Error): void {
    this.alarm.cancel();
    super.error(error);
  }

  protected override complete(): void {
    this.alarm.cancel();
    super.complete();
  }

  companionFailed(error: Error): void {
    this.arbiter.cancel();
    this.onError(error);
  }

  override request(count: number): void {
    this.arbiter.request(count);
  }

  override cancel(): void {
    this.alarm.cancel();
    this.arbiter.cancel();
  }

  private giveUp(): void {
    const { fallback, description } = this.limits;
    this.done = true;
    this.upstream.cancel();
    this.arbiter.switchTo(INERT);
    if (fallback)
      return fallback.subscribe(new Handover(this.downstream, (upstream) => this.arbiter.switchTo(upstream)));
    const name = nameOf(this.source);
    const where = name === undefined ? '' : ` in '${name}'`;
    this.downstream.onError(
      new TimeoutError(
        `Did not observe any item or terminal signal within ${description}${where} (and no fallback has been configured)`,
      ),
    );
  }
}
