import type { Context } from '../core/context.ts';
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { CoreSubscriber, Subscription } from '../core/protocol.ts';
import { OneValue } from '../core/subscriptions.ts';
import { Audience, signalEnd } from './audience.ts';
import { EmitResult } from './emit-result.ts';
import type { Emitter } from './emitter.ts';

/** A sink for one value, completion or error, which every subscriber gets, however late it comes. */
export class Outcome<T> implements Emitter<T> {
  settled = false;
  value: T | undefined = undefined;
  private error: Error | undefined = undefined;
  private readonly audience = new Audience<Waiter<T>>();

  constructor() {
    keepSubclassFast(new.target);
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    const waiter = new Waiter(downstream, this);
    downstream.onSubscribe(waiter);
    if (this.settled) this.inform(waiter);
    else if (!waiter.delivery.cancelled) this.audience.add(waiter);
  }

  tryEmitNext(value: T): EmitResult {
    return this.settle(value, undefined);
  }

  tryEmitError(error: Error): EmitResult {
    return this.settle(undefined, error);
  }

  tryEmitComplete(): EmitResult {
    return this.settle(undefined, undefined);
  }

  currentSubscriberCount(): number {
    return this.audience.size;
  }

  currentContext(): Context {
    return this.audience.currentContext();
  }

  leave(waiter: Waiter<T>): void {
    if (this.audience.remove(waiter) && this.audience.size === 0) this.deserted();
  }

  settle(value: T | undefined, error: Error | undefined): EmitResult {
    if (this.settled) return EmitResult.FAIL_TERMINATED;
    this.settled = true;
    this.value = value;
    this.error = error;
    for (const waiter of this.audience.dismiss()) this.inform(waiter);
    return EmitResult.OK;
  }

  /** Called when the last subscriber cancels before there is an outcome. */
  protected deserted(): void {}

  private inform(waiter: Waiter<T>): void {
    if (this.value !== undefined) waiter.delivery.complete(this.value);
    else if (!waiter.delivery.cancelled) signalEnd(waiter.downstream, this.error);
  }
}

class Waiter<T> implements Subscription {
  readonly delivery: OneValue<T>;

  constructor(
    readonly downstream: CoreSubscriber<T>,
    private readonly outcome: Outcome<T>,
  ) {
    this.delivery = new OneValue(downstream);
  }

  request(): void {
    this.delivery.request();
  }

  cancel(): void {
    this.delivery.cancel();
    this.outcome.leave(this);
  }
}
