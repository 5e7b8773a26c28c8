import type { Context } from '../../core/context.ts';
import { Fuseable } from '../../core/fusion.ts';
import { Inbox } from '../../core/inbox.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { Fetch } from './fetch.ts';
import { PrefetchingMulticast } from './prefetching-multicast.ts';

type Transform<T, R> = (shared: Source<T>) => Source<R>;
/** Subscribes to the upstream on behalf of everything that the transform builds. */
type Hub<T> = Source<T> & CoreSubscriber<T> & { release(): void };

/** Lets `transform` use a Flux several times, with one upstream subscription for each subscriber. */
export function publishWithin<T, R>(upstream: Source<T>, transform: Transform<T, R>, prefetch: number): Source<R> {
  return { ...within(upstream, transform, (context) => new FluxHub(context, prefetch)), prefetch };
}

/** The same for a Mono. */
export function publishMonoWithin<T, R>(upstream: Source<T>, transform: Transform<T, R>): Source<R> {
  return within(upstream, transform, (context) => new MonoHub(context));
}

function within<T, R>(upstream: Source<T>, transform: Transform<T, R>, open: (context: Context) => Hub<T>): Source<R> {
  return {
    subscribe(downstream) {
      const hub = open(downstream.currentContext());
      let result: Source<R>;
      try {
        result = transform(hub);
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      result.subscribe(new ReleaseAtEnd(downstream, hub));
      upstream.subscribe(hub);
    },
  };
}

class FluxHub<T> extends PrefetchingMulticast<T> {
  constructor(
    private readonly context: Context,
    prefetch: number,
  ) {
    super(new Inbox(prefetch), Fuseable.ANY);
  }

  override currentContext(): Context {
    return this.context;
  }

  release(): void {
    if (this.closed) return;
    this.closed = true;
    this.inbox.upstream.cancel();
  }

  protected override deliver(): void {
    while (this.audience.size > 0 && this.starved === 0 && this.sendNext()) this.inbox.consumed();
    if (this.audience.size > 0) this.closeIfEnded();
  }
}

class MonoHub<T> extends Fetch<T> {
  constructor(private readonly context: Context) {
    super({});
  }

  override currentContext(): Context {
    return this.context;
  }
}

/** Lets go of the shared upstream once the transformed sequence is over. */
class ReleaseAtEnd<T> extends Relay<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly hub: { release(): void },
  ) {
    super(downstream);
  }

  protected override error(error: Error): void {
    super.error(error);
    this.hub.release();
  }

  protected override complete(): void {
    super.complete();
    this.hub.release();
  }

  override cancel(): void {
    super.cancel();
    this.hub.release();
  }
}
