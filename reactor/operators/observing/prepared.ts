import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';

/** Like `Lifted`, where `attach` runs user code: if that throws, the subscription fails and never reaches upstream. */
export class Prepared<T> implements Source<T> {
  constructor(
    readonly upstream: Source<T>,
    private readonly attach: (downstream: CoreSubscriber<T>) => CoreSubscriber<T>,
  ) {}

  subscribe(downstream: CoreSubscriber<T>): void {
    let subscriber: CoreSubscriber<T>;
    try {
      subscriber = this.attach(downstream);
    } catch (thrown) {
      return failAtOnce(downstream, operatorError(thrown));
    }
    this.upstream.subscribe(subscriber);
  }
}
