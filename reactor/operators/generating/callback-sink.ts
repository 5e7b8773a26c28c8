import { checkFunction } from '../../core/checks.ts';
import type { ContextView } from '../../core/context.ts';
import { IllegalStateError } from '../../core/errors.ts';
import { keepSubclassFast } from '../../core/keep-fast.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { isPromiseLike, type Source } from '../../core/source.ts';
import { signalEnd } from '../../sinks/audience.ts';
import { checkTeardown, runQuietly, type Teardown } from './clean-up.ts';

/** Makes a sink for each subscriber and hands it to `producer`. What that throws, or rejects with, fails the sink. */
export function create<T, S extends CallbackSink<T>>(
  open: (downstream: CoreSubscriber<T>) => S,
  producer: (sink: S) => unknown,
): Source<T> {
  return {
    subscribe(downstream) {
      const sink = open(downstream);
      downstream.onSubscribe(sink);
      try {
        const result = producer(sink);
        if (isPromiseLike(result)) result.then(undefined, (reason) => sink.error(operatorError(reason)));
      } catch (thrown) {
        sink.error(operatorError(thrown));
      }
    },
  };
}

/** What the sinks of `Flux.create` and `Mono.create` share: demand, and the callbacks for request and clean-up. */
export abstract class CallbackSink<T> implements Subscription {
  protected requested = 0;
  protected cancelled = false;
  /** Whether the ending has gone downstream. */
  protected ended = false;
  private requestCallback: ((count: number) => void) | undefined = undefined;
  private cancelCallback: (() => void) | undefined = undefined;
  private disposeCallback: (() => void) | undefined = undefined;

  constructor(protected readonly downstream: CoreSubscriber<T>) {
    keepSubclassFast(new.target);
  }

  abstract error(error: Error): void;
  /** Sends, or after a cancel discards, whatever is waiting. */
  protected abstract drain(): void;
  /** The demand to report to a callback that has only now been registered. */
  protected abstract demandSoFar(): number;

  contextView(): ContextView {
    return this.downstream.currentContext();
  }

  onRequest(callback: (count: number) => void): this {
    checkFunction(callback, 'onRequest', 'the callback');
    if (this.requestCallback) {
      throw new IllegalStateError('A consumer has already been assigned to consume requests. Call onRequest once.');
    }
    this.requestCallback = callback;
    if (this.demandSoFar() > 0) this.reportRequest(this.demandSoFar());
    return this;
  }

  onCancel(teardown: Teardown): this {
    const callback = checkTeardown(teardown, 'onCancel');
    if (this.cancelled || this.cancelCallback) runQuietly(callback);
    else if (!this.ended) this.cancelCallback = callback;
    return this;
  }

  onDispose(teardown: Teardown): this {
    const callback = checkTeardown(teardown, 'onDispose');
    if (this.cancelled || this.ended || this.disposeCallback) runQuietly(callback);
    else this.disposeCallback = callback;
    return this;
  }

  request(count: number): void {
    this.requested += count;
    if (!this.cancelled) this.reportRequest(count);
    this.drain();
  }

  cancel(): void {
    if (this.cancelled || this.ended) return;
    this.cancelled = true;
    runQuietly(this.cancelCallback);
    this.cleanUp();
    this.drain();
  }

  protected reportRequest(count: number): void {
    try {
      this.requestCallback?.(count);
    } catch (thrown) {
      this.error(operatorError(thrown));
    }
  }

  /** Sends the ending, after `lastValue` if there is one, and then cleans up. */
  protected end(error: Error | undefined, lastValue?: T): void {
    if (this.cancelled || this.ended) return;
    this.ended = true;
    if (lastValue !== undefined) this.downstream.onNext(lastValue);
    signalEnd(this.downstream, error);
    this.cleanUp();
  }

  private cleanUp(): void {
    runQuietly(this.disposeCallback);
    this.cancelCallback = this.disposeCallback = undefined;
  }
}
