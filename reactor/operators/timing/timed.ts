import { Duration } from '../../core/duration.ts';
import { formatValue } from '../../core/format.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Stepwise } from '../../core/stepwise.ts';
import type { Scheduler } from '../../schedulers/scheduler.ts';

/** A value with the times of its arrival, as `timed()` emits it. */
export interface Timed<T> {
  /** The value. */
  get(): T;
  /** The time since the previous value, or for the first one since subscription. */
  elapsed(): Duration;
  /** The time since subscription. */
  elapsedSinceSubscription(): Duration;
  /** When the value arrived, by the scheduler's clock. */
  timestamp(): Date;
}

/** Combines a value with the clock's readings: now, at the previous value, and at subscription. */
export type Stamp<T, R> = (value: T, now: number, previous: number, start: number) => R;

/** Reads the clock at each value. */
export class Stopwatch<T, R> extends Stepwise<T, R> {
  private start = 0;
  private previous = 0;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly scheduler: Scheduler,
    private readonly stamp: Stamp<T, R>,
  ) {
    super(downstream, false);
  }

  override onSubscribe(upstream: Subscription): void {
    this.start = this.previous = this.now();
    super.onSubscribe(upstream);
  }

  protected step(value: T): R {
    const previous = this.previous;
    this.previous = this.now();
    return this.stamp(value, this.previous, previous, this.start);
  }

  private now(): number {
    return Math.floor(this.scheduler.now());
  }
}

/** The stamp of `elapsed()`. */
export function withElapsed<T>(value: T, now: number, previous: number): [number, T] {
  return [now - previous, value];
}

/** The stamp of `timestamp()`. */
export function withTimestamp<T>(value: T, now: number): [number, T] {
  return [now, value];
}

/** The stamp of `timed()`. */
export function withTimes<T>(value: T, now: number, previous: number, start: number): Timed<T> {
  return new TimedValue(value, now, now - previous, now - start);
}

class TimedValue<T> implements Timed<T> {
  constructor(
    private readonly value: T,
    private readonly at: number,
    private readonly sincePrevious: number,
    private readonly sinceStart: number,
  ) {}

  get(): T {
    return this.value;
  }

  elapsed(): Duration {
    return Duration.ofMillis(this.sincePrevious);
  }

  elapsedSinceSubscription(): Duration {
    return Duration.ofMillis(this.sinceStart);
  }

  timestamp(): Date {
    return new Date(this.at);
  }

  toString(): string {
    return `Timed(${formatValue(this.value)}){elapsed=${this.elapsed()}, sinceSubscription=${this.elapsedSinceSubscription()}}`;
  }
}
