import { badRequest, isCount } from '../core/checks.ts';
import { Context } from '../core/context.ts';
import { dropError } from '../core/mishaps.ts';
import type { CoreSubscriber, Subscriber, Subscription } from '../core/protocol.ts';
import type { Run } from '../core/run.ts';
import { INERT } from '../core/subscriptions.ts';

/** Stands between the operators and a subscriber written by a user, which may request nonsense or throw. */
export class StrictSubscriber<T> implements CoreSubscriber<T>, Subscription {
  private upstream = INERT;
  private ended = false;
  /** Whether the subscriber broke a rule, after which it hears nothing more. */
  private cutOff = false;

  constructor(private readonly subscriber: Subscriber<T>) {}

  currentContext(): Context {
    return this.subscriber.currentContext?.() ?? Context.empty();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    try {
      this.subscriber.onSubscribe(this);
    } catch (thrown) {
      this.subscriberThrew(thrown);
    }
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  onNext(value: T): void {
    if (this.cutOff) return;
    try {
      this.subscriber.onNext(value);
    } catch (thrown) {
      this.subscriberThrew(thrown);
    }
  }

  onError(error: Error): void {
    if (this.cutOff || this.ended) return dropError(error);
    this.ended = true;
    try {
      this.subscriber.onError(error);
    } catch (thrown) {
      dropError(thrown);
    }
  }

  onComplete(): void {
    if (this.cutOff || this.ended) return;
    this.ended = true;
    try {
      this.subscriber.onComplete();
    } catch (thrown) {
      dropError(thrown);
    }
  }

  request(count: number): void {
    if (isCount(count, 1)) return this.upstream.request(count);
    if (this.ended || this.cutOff) return;
    this.upstream.cancel();
    this.onError(badRequest(count));
    this.cutOff = true;
  }

  cancel(): void {
    this.upstream.cancel();
  }

  // Rule 2.13: the subscription counts as cancelled, and the failure is raised elsewhere.
  private subscriberThrew(thrown: unknown): void {
    this.cutOff = true;
    this.upstream.cancel();
    dropError(thrown);
  }
}
