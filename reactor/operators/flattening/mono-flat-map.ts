import { Handover } from '../../core/handover.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { Arbiter } from '../../core/subscriptions.ts';
import { evaluate, Flattened, type InnerMapper } from './inner.ts';

/** Follows the Mono that `mapper` gives for a Mono's value. */
export function monoFlatMap<T, R>(upstream: Source<T>, mapper: InnerMapper<T, R>): Source<R> {
  return new Flattened(upstream, mapper, (downstream) => new MonoFlatMap(downstream, mapper), false);
}

/** Follows the publisher that `mapper` gives for a Mono's value. */
export function flatMapMany<T, R>(upstream: Source<T>, mapper: InnerMapper<T, R>): Source<R> {
  return new Flattened(upstream, mapper, (downstream) => new FlatMapMany(downstream, mapper), false);
}

/** Hands the subscriber over to the inner of upstream's only value. */
abstract class FollowInner<T, R> extends Relay<T, R> {
  protected readonly inner = new Arbiter();

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mapper: InnerMapper<T, R>,
  ) {
    super(downstream);
  }

  protected abstract innerSubscriber(): CoreSubscriber<R>;

  protected override next(value: T): void {
    this.done = true;
    let source: Source<R>;
    try {
      source = evaluate(this.mapper(value));
    } catch (thrown) {
      return this.downstream.onError(operatorError(thrown, this.upstream, value));
    }
    source.subscribe(this.innerSubscriber());
  }

  override cancel(): void {
    super.cancel();
    this.inner.cancel();
  }
}

class MonoFlatMap<T, R> extends FollowInner<T, R> {
  protected innerSubscriber(): CoreSubscriber<R> {
    // Upstream's value was requested, so there is demand for the inner's.
    this.inner.request(Infinity);
    return new FirstValue(this.downstream, (inner) => this.inner.switchTo(inner));
  }
}

class FlatMapMany<T, R> extends FollowInner<T, R> {
  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    upstream.request(Infinity);
  }

  override request(count: number): void {
    this.inner.request(count);
  }

  protected innerSubscriber(): CoreSubscriber<R> {
    return new Handover(this.downstream, (inner) => this.inner.switchTo(inner));
  }
}

class FirstValue<R> extends Handover<R> {
  protected override next(value: R): void {
    this.done = true;
    this.downstream.onNext(value);
    this.downstream.onComplete();
  }
}
