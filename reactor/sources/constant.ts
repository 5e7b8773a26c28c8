import { discard } from '../core/mishaps.ts';
import type { CoreSubscriber } from '../core/protocol.ts';
import type { Source } from '../core/source.ts';
import { completeAtOnce, failAtOnce, INERT } from '../core/subscriptions.ts';
import { SynchronousSubscription } from './synchronous.ts';

/** Completes at once. */
export const EMPTY: Source<never> = { subscribe: completeAtOnce, call: () => undefined, constant: 'empty' };

/** Sends nothing after `onSubscribe`. */
export const NEVER: Source<never> = { subscribe: (downstream) => downstream.onSubscribe(INERT) };

/** Fails at once. */
export function failing(error: Error): Source<never> {
  return {
    subscribe: (downstream) => failAtOnce(downstream, error),
    call() {
      throw error;
    },
    constant: 'error',
  };
}

/** Emits one value that is already known. */
export class Just<T> implements Source<T> {
  constructor(private readonly value: T) {}

  get constant(): 'value' {
    return 'value';
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    downstream.onSubscribe(new ScalarSubscription(downstream, this.value));
  }

  call(): T {
    return this.value;
  }
}

class ScalarSubscription<T> extends SynchronousSubscription<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private value: T | undefined,
  ) {
    super(downstream);
  }

  /** One request is enough, so there is no demand to count. */
  override request(): void {
    if (this.emitting === true || this.stopped === true) return;
    this.emitting = true;
    this.emit();
  }

  protected emit(): void {
    const value = this.poll();
    if (value !== undefined) this.downstream.onNext(value);
    if (this.stopped === true) return;
    this.stopped = true;
    this.downstream.onComplete();
  }

  override cancel(): void {
    this.stopped = true;
    this.clear();
  }

  poll(): T | undefined {
    const { value } = this;
    this.value = undefined;
    return value;
  }

  isEmpty(): boolean {
    return this.value === undefined;
  }

  clear(): void {
    if (!this.isEmpty()) discard(this.poll(), this.downstream.currentContext());
  }
}
