import type { Publisher } from '../core/protocol.ts';
import { sourceOf } from '../core/source-of.ts';
import { Flux } from '../facade/flux.ts';
import { Mono } from '../facade/mono.ts';
import { AssertionError } from './report.ts';

/** Notes whether a publisher was used, which shows the branch that a pipeline took when its values do not. */
export abstract class PublisherProbe<T> {
  /** @internal */
  protected readonly usage = { subscriptions: 0, cancellations: 0, requests: 0 };

  /** A probe that passes on the signals of `source`. Give its `mono()` or `flux()` to the code under test. */
  static of<T>(source: Publisher<T>): PublisherProbe<T> {
    sourceOf(source, 'PublisherProbe.of');
    return new SourceProbe(source);
  }

  /** A probe that completes with no value. */
  static empty<T = never>(): PublisherProbe<T> {
    return new SourceProbe(Mono.empty<T>());
  }

  /** The probed publisher as a Flux. */
  abstract flux(): Flux<T>;

  /** The probed publisher as a Mono. */
  abstract mono(): Mono<T>;

  /** How many times it has been subscribed to. */
  subscribeCount(): number {
    return this.usage.subscriptions;
  }

  /** Whether it has ever been subscribed to. */
  wasSubscribed(): boolean {
    return this.usage.subscriptions > 0;
  }

  /** Whether a subscriber has ever cancelled. */
  wasCancelled(): boolean {
    return this.usage.cancellations > 0;
  }

  /** Whether a subscriber has ever requested. */
  wasRequested(): boolean {
    return this.usage.requests > 0;
  }

  /** Throws unless it has been subscribed to. */
  assertWasSubscribed(): void {
    if (!this.wasSubscribed()) throw missing('subscribed');
  }

  /** Throws if it has been subscribed to. */
  assertWasNotSubscribed(): void {
    if (this.wasSubscribed()) throw unwanted('subscribed');
  }

  /** Throws unless a subscriber has cancelled. */
  assertWasCancelled(): void {
    if (!this.wasCancelled()) throw missing('cancelled');
  }

  /** Throws if a subscriber has cancelled. */
  assertWasNotCancelled(): void {
    if (this.wasCancelled()) throw unwanted('cancelled');
  }

  /** Throws unless a subscriber has requested. */
  assertWasRequested(): void {
    if (!this.wasRequested()) throw missing('requested');
  }

  /** Throws if a subscriber has requested. */
  assertWasNotRequested(): void {
    if (this.wasRequested()) throw unwanted('requested');
  }
}

function missing(event: string): AssertionError {
  return new AssertionError(`PublisherProbe should have been ${event} but it wasn't`);
}

function unwanted(event: string): AssertionError {
  return new AssertionError(`PublisherProbe should not have been ${event} but it was`);
}

class SourceProbe<T> extends PublisherProbe<T> {
  constructor(private readonly source: Publisher<T>) {
    super();
  }

  flux(): Flux<T> {
    return this.probe(this.source);
  }

  mono(): Mono<T> {
    // Probed below the conversion, so that the cancel after a Flux's first value does not count.
    return Mono.fromDirect(this.probe(Mono.from(this.source)));
  }

  private probe(publisher: Publisher<T>): Flux<T> {
    return Flux.from(publisher)
      .doOnSubscribe(() => this.usage.subscriptions++)
      .doOnCancel(() => this.usage.cancellations++)
      .doOnRequest(() => this.usage.requests++);
  }
}
