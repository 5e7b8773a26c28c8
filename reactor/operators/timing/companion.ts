import type { Context } from '../../core/context.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { dropError } from '../../core/mishaps.ts';
import { INERT } from '../../core/subscriptions.ts';

/** The operator that a companion reports to. */
export interface CompanionOwner {
  currentContext(): Context;
  companionFailed(error: Error): void;
}

/** Listens to a second publisher that tells an operator when to act. It requests everything. */
export class Companion<S = unknown> implements CoreSubscriber<S> {
  private upstream: Subscription = INERT;
  private stopped = false;

  constructor(
    private readonly owner: CompanionOwner,
    private readonly onValue: (value: S) => void,
    private readonly onEnd: () => void,
  ) {}

  /** A companion that calls `action` once, at the first value or at completion. */
  static once(owner: CompanionOwner, action: () => void): Companion {
    const companion: Companion = new Companion(owner, () => (companion.cancel(), action()), action);
    return companion;
  }

  currentContext(): Context {
    return this.owner.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    if (this.stopped) return upstream.cancel();
    this.upstream = upstream;
    upstream.request(Infinity);
  }

  onNext(value: S): void {
    if (!this.stopped) this.onValue(value);
  }

  onError(error: Error): void {
    if (this.stopped) return dropError(error);
    this.stopped = true;
    this.owner.companionFailed(error);
  }

  onComplete(): void {
    if (this.stopped) return;
    this.stopped = true;
    this.onEnd();
  }

  cancel(): void {
    if (this.stopped) return;
    this.stopped = true;
    this.upstream.cancel();
  }
}
