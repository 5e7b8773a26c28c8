import type { Context } from '../../core/context.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { dropError } from '../../core/mishaps.ts';
import type { Source } from '../../core/source.ts';
import { INERT } from '../../core/subscriptions.ts';

/** The test of `filterWhen`: gives a source of at most one boolean for a value. */
export type AsyncTest<T> = (value: T) => Source<boolean>;

/** The operator that is waiting for a {@link Verdict}. */
export interface Judge {
  currentContext(): Context;
  decided(keep: boolean, error?: Error): void;
}

/** Waits for the outcome of one test. No value counts as false. */
export class Verdict implements CoreSubscriber<boolean> {
  private upstream = INERT;
  private over = false;

  constructor(private readonly judge: Judge) {}

  currentContext(): Context {
    return this.judge.currentContext();
  }

  onSubscribe(upstream: Subscription): void {
    this.upstream = upstream;
    if (this.over) upstream.cancel();
    else upstream.request(Infinity);
  }

  onNext(keep: boolean): void {
    this.decide(keep);
  }

  onError(error: Error): void {
    if (this.over) dropError(error);
    else this.decide(false, error);
  }

  onComplete(): void {
    this.decide(false);
  }

  cancel(): void {
    if (this.over) return;
    this.over = true;
    this.upstream.cancel();
  }

  private decide(keep: boolean, error?: Error): void {
    if (this.over) return;
    this.over = true;
    this.judge.decided(keep, error);
  }
}
