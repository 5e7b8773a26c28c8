import type { CoreSubscriber } from '../core/protocol.ts';
import { failAtOnce } from '../core/subscriptions.ts';
import { EmitResult } from './emit-result.ts';
import type { Emitter } from './emitter.ts';
import { Multicast, Seat } from './multicast.ts';
import { secondSubscriber } from './unicast.ts';

/** A sink with no queue: a value goes to the subscribers that can take it now, or is refused. */
export class DirectMulticast<T> extends Multicast<T> implements Emitter<T> {
  /** @param allOrNothing Whether one subscriber without demand keeps a value from all the others. */
  constructor(private readonly allOrNothing: boolean) {
    super();
  }

  tryEmitNext(value: T): EmitResult {
    if (this.closed) return EmitResult.FAIL_TERMINATED;
    if (this.audience.size === 0) return this.resultWhenAlone();
    if (this.starved >= (this.allOrNothing ? 1 : this.audience.size)) return EmitResult.FAIL_OVERFLOW;
    this.broadcast(value);
    return EmitResult.OK;
  }

  tryEmitError(error: Error): EmitResult {
    return this.end(error);
  }

  tryEmitComplete(): EmitResult {
    return this.end(undefined);
  }

  protected resultWhenAlone(): EmitResult {
    return EmitResult.FAIL_ZERO_SUBSCRIBER;
  }

  protected end(error: Error | undefined): EmitResult {
    if (this.closed) return EmitResult.FAIL_TERMINATED;
    this.error = error;
    this.close();
    return EmitResult.OK;
  }
}

/** A sink with no queue and one subscriber in its whole life. Without that subscriber it refuses endings too. */
export class DirectUnicast<T> extends DirectMulticast<T> {
  private subscribed = false;

  constructor() {
    super(true);
  }

  override subscribe(downstream: CoreSubscriber<T>): void {
    if (this.subscribed) return failAtOnce(downstream, secondSubscriber());
    this.subscribed = true;
    // Seated first, so that a value emitted in answer to the first request finds its subscriber.
    const seat = new Seat(downstream);
    this.join(seat);
    downstream.onSubscribe(seat);
  }

  protected override resultWhenAlone(): EmitResult {
    return this.subscribed ? EmitResult.FAIL_CANCELLED : EmitResult.FAIL_ZERO_SUBSCRIBER;
  }

  protected override end(error: Error | undefined): EmitResult {
    return this.closed || this.audience.size > 0 ? super.end(error) : this.resultWhenAlone();
  }
}
