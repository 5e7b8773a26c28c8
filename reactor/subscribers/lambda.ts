import type { Context } from '../core/context.ts';
import { toError } from '../core/exceptions.ts';
import { dropError, dropValue } from '../core/mishaps.ts';
import type { CoreSubscriber, Disposable, Subscription } from '../core/protocol.ts';
import type { Run } from '../core/run.ts';
import { INERT } from '../core/subscriptions.ts';

/** What `subscribe(onNext, onError, onComplete)` subscribes with. It requests everything. */
export class LambdaSubscriber<T> implements CoreSubscriber<T>, Disposable {
  private upstream = INERT;
  private finished = false;

  constructor(
    private readonly next: ((value: T) => void) | undefined,
    private readonly error: ((error: Error) => void) | undefined,
    private readonly complete: (() => void) | undefined,
    private readonly context: Context,
  ) {}

  currentContext(): Context {
    return this.context;
  }

  onSubscribe(upstream: Subscription): void {
    if (this.finished) return upstream.cancel();
    this.upstream = upstream;
    upstream.request(Infinity);
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  onNext(value: T): void {
    if (this.finished) return dropValue(value);
    try {
      const { next } = this;
      next?.(value);
    } catch (thrown) {
      this.upstream.cancel();
      this.onError(toError(thrown));
    }
  }

  onError(error: Error): void {
    const handler = this.finished ? undefined : this.error;
    this.finish();
    try {
      (handler ?? dropError)(error);
    } catch (thrown) {
      dropError(thrown);
    }
  }

  onComplete(): void {
    if (this.finished) return;
    this.finish();
    try {
      const { complete } = this;
      complete?.();
    } catch (thrown) {
      dropError(thrown);
    }
  }

  dispose(): void {
    const { upstream } = this;
    this.finish();
    upstream.cancel();
  }

  isDisposed(): boolean {
    return this.finished;
  }

  private finish(): void {
    this.finished = true;
    this.upstream = INERT;
  }
}
