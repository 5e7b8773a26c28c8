import { below } from '../../core/labels.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Switching } from '../../core/switching.ts';

/** The base of `retry` and `repeat`, which subscribe to one source again and again. */
export abstract class Resubscribing<T> extends Switching<T> {
  private roundsDue = 0;

  constructor(
    downstream: CoreSubscriber<T>,
    protected readonly source: Source<T>,
  ) {
    super(downstream);
  }

  start(): void {
    this.downstream.onSubscribe(this);
    this.resubscribe();
  }

  /** A round that ends before `subscribe` returns leaves the next to this loop, which keeps the stack flat. */
  protected resubscribe(): void {
    if (this.roundsDue++ > 0) return;
    do {
      if (this.cancelled) return;
      this.source.subscribe(this);
    } while (--this.roundsDue > 0);
  }
}

/** A source whose subscriptions are each run by a {@link Resubscribing} from `create`. */
export function resubscribing<T>(
  upstream: Source<T>,
  create: (downstream: CoreSubscriber<T>) => Resubscribing<T>,
): Source<T> {
  return below(upstream, { subscribe: (downstream) => create(downstream).start() });
}
