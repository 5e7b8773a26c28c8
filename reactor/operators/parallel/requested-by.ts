import { badRequest, isCount } from '../../core/checks.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';

/** Leaves the requesting to a callback, and ignores what downstream asks for. */
export class RequestedBy<T> extends Relay<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly requester: (subscription: Subscription) => void,
  ) {
    super(downstream);
  }

  override onSubscribe(upstream: Subscription): void {
    super.onSubscribe(upstream);
    try {
      this.requester({
        request: (count) => (isCount(count, 1) ? upstream.request(count) : this.fail(badRequest(count))),
        cancel: () => upstream.cancel(),
      });
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  override request(): void {}
}
