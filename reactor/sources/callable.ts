import { currentThread } from '../core/current-thread.ts';
import { operatorError } from '../core/mishaps.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import { isPromiseLike, Pending, type Source } from '../core/source.ts';
import { PromiseSubscription, type Maybe } from './promise.ts';

type Callable<T> = () => Maybe<T> | PromiseLike<Maybe<T>>;

/**
 * Calls a function for each subscription: on the first request, or at once if `eager`.
 * An async one stands for blocking code, so it keeps its thread busy until it settles.
 */
export function fromCallable<T>(callable: Callable<T>, eager = false): Source<T> {
  return {
    subscribe(downstream) {
      const subscription = new CallableSubscription(downstream, callable);
      downstream.onSubscribe(subscription);
      if (eager) subscription.start();
    },
    call() {
      const result = callable();
      return isPromiseLike(result) ? new Pending(fromCallable(() => result, true)) : (result ?? undefined);
    },
  };
}

/** Runs a function for its effect at each subscription, and completes. */
export function fromRunnable(runnable: () => unknown): Source<never> {
  return fromCallable<never>(() => {
    const result = runnable();
    return isPromiseLike(result) ? Promise.resolve(result).then(() => undefined) : undefined;
  }, true);
}

class CallableSubscription<T> extends PromiseSubscription<T> {
  private started = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly callable: Callable<T>,
  ) {
    super(downstream);
  }

  override request(): void {
    super.request();
    this.start();
  }

  start(): void {
    if (this.started || this.cancelled) return;
    this.started = true;
    let result: ReturnType<Callable<T>>;
    try {
      const { callable } = this;
      result = callable();
    } catch (thrown) {
      return this.fail(operatorError(thrown));
    }
    if (isPromiseLike(result)) this.follow(result, currentThread().hold?.());
    else this.succeed(result);
  }
}
