import { IllegalArgumentError, NullPointerError } from '../core/errors.ts';
import { toError } from '../core/exceptions.ts';
import { describeValue } from '../core/format.ts';
import type { Publisher, Subscriber } from '../core/protocol.ts';
import { SOURCE } from '../core/source.ts';
import { Flux } from '../facade/flux.ts';
import { Mono } from '../facade/mono.ts';
import { PublisherProbe } from './publisher-probe.ts';
import { AssertionError } from './report.ts';
import { TestSource, Violation, type Temperature } from './test-source.ts';

/** A publisher whose every signal the test triggers, and which can be asked what its subscribers did. */
export class TestPublisher<T> extends PublisherProbe<T> implements Publisher<T> {
  /** The rules that `createNoncompliant` can break. */
  static readonly Violation = Violation;

  /** @internal Operators subscribe to this directly, so that no guard hides a violation from them. */
  declare readonly [SOURCE]: TestSource<T>;

  private constructor(temperature: Temperature, violations: readonly Violation[] = []) {
    super();
    this[SOURCE] = new TestSource(temperature, new Set(violations.map(checkViolation)), this.usage);
  }

  /** A hot one: a value reaches only those subscribed at the time, and one that has no demand gets an error. */
  static create<T>(): TestPublisher<T> {
    return new TestPublisher('hot');
  }

  /** A hot one that breaks the given rules, to see how an operator copes. */
  static createNoncompliant<T>(first: Violation, ...rest: Violation[]): TestPublisher<T> {
    return new TestPublisher('hot', [first, ...rest]);
  }

  /** A cold one: every subscriber gets all the signals so far, as fast as it requests them. */
  static createCold<T>(): TestPublisher<T> {
    return new TestPublisher('buffering');
  }

  /** A cold one that does not wait: a subscriber that has requested too little gets an `OverflowError`. */
  static createColdNonBuffering<T>(): TestPublisher<T> {
    return new TestPublisher('strict');
  }

  /** A cold one that breaks the given rules. With `errorOnOverflow` it does not wait for demand. */
  static createColdNonCompliant<T>(errorOnOverflow: boolean, first: Violation, ...rest: Violation[]): TestPublisher<T> {
    return new TestPublisher(errorOnOverflow ? 'strict' : 'buffering', [first, ...rest]);
  }

  /** Adds a subscriber. To subscribe with callbacks, go through `flux()`. */
  subscribe(subscriber: Subscriber<T>): void {
    if (typeof subscriber?.onSubscribe !== 'function') {
      throw new IllegalArgumentError(
        'TestPublisher.subscribe needs a Subscriber. For callbacks, use flux().subscribe.',
      );
    }
    this[SOURCE].subscribe(subscriber);
  }

  /** This publisher as a Flux. */
  flux(): Flux<T> {
    return Flux.from(this);
  }

  /** This publisher as a Mono, which cancels after the first value. A non-compliant one passes everything on. */
  mono(): Mono<T> {
    return this[SOURCE].violations.size === 0 ? Mono.from(this) : Mono.fromDirect(this);
  }

  /** Sends one or more values. */
  next(first: T, ...rest: T[]): this {
    return this.send([first, ...rest]);
  }

  /** Sends the values, and then completes. */
  emit(...values: T[]): this {
    return this.send(values).complete();
  }

  /** Sends completion. */
  complete(): this {
    this[SOURCE].end('complete');
    return this;
  }

  /** Sends an error. */
  error(error: Error): this {
    this[SOURCE].end(toError(error));
    return this;
  }

  /** Throws unless every current subscriber has at least this much demand outstanding. With none, that is 0. */
  assertMinRequested(count: number): this {
    const least = Math.min(...this.demands());
    return this.assert(least >= count, `Expected smallest requested amount to be >= ${count}; got ${least}`);
  }

  /** Throws if a current subscriber has more than this much demand outstanding. */
  assertMaxRequested(count: number): this {
    const most = Math.max(...this.demands());
    return this.assert(most <= count, `Expected largest requested amount to be <= ${count}; got ${most}`);
  }

  /** Throws unless it has subscribers now: exactly `count`, or else at least one. */
  assertSubscribers(count?: number): this {
    const { size } = this[SOURCE].outlets;
    if (count === undefined) return this.assert(size > 0, 'Expected subscribers');
    return this.assert(size === count, `Expected ${count} subscribers, got ${size}`);
  }

  /** Throws if it has subscribers now. */
  assertNoSubscribers(): this {
    const { size } = this[SOURCE].outlets;
    return this.assert(size === 0, `Expected no subscribers, got ${size}`);
  }

  /** Throws unless subscribers have cancelled: exactly `count`, or else at least one. */
  assertCancelled(count?: number): this {
    const { cancellations } = this.usage;
    if (count === undefined) return this.assert(cancellations > 0, 'Expected at least 1 cancellation');
    return this.assert(cancellations === count, `Expected ${count} cancellations, got ${cancellations}`);
  }

  /** Throws if a subscriber has cancelled. */
  assertNotCancelled(): this {
    return this.assert(!this.wasCancelled(), 'Expected no cancellation');
  }

  /** Throws unless it has sent a value that was not requested, which takes `REQUEST_OVERFLOW`. */
  assertRequestOverflow(): this {
    return this.assert(this[SOURCE].overflowed, 'Expected some request overflow');
  }

  /** Throws if it has sent a value that was not requested. */
  assertNoRequestOverflow(): this {
    return this.assert(!this[SOURCE].overflowed, 'Unexpected request overflow');
  }

  private send(values: readonly T[]): this {
    for (const value of values) {
      if ((value === null || value === undefined) && !this[SOURCE].violations.has('ALLOW_NULL')) {
        throw new NullPointerError(
          'emitted values must be non-null\nTo send one on purpose, use createNoncompliant(Violation.ALLOW_NULL).',
        );
      }
      this[SOURCE].next(value);
    }
    return this;
  }

  private demands(): number[] {
    const { outlets } = this[SOURCE];
    return outlets.size === 0 ? [0] : Array.from(outlets, (outlet) => outlet.demand);
  }

  private assert(holds: boolean, complaint: string): this {
    if (!holds) throw new AssertionError(complaint);
    return this;
  }
}

function checkViolation(violation: Violation): Violation {
  if (Object.hasOwn(Violation, violation)) return violation;
  throw new IllegalArgumentError(
    `TestPublisher needs a violation, such as TestPublisher.Violation.ALLOW_NULL, but got ${describeValue(violation)}.`,
  );
}
