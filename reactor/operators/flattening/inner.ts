// What the operators that turn each value into an inner publisher have in common.
import type { Context } from '../../core/context.ts';
import { toError } from '../../core/exceptions.ts';
import { continuableError, ON_NEXT_ERROR, operatorError, type ContinueStrategy } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Pending, type Source } from '../../core/source.ts';
import { completeAtOnce, failAtOnce } from '../../core/subscriptions.ts';
import { EMPTY, Just } from '../../sources/constant.ts';

/** Gives the inner source for a value. What it throws ends the sequence. */
export type InnerMapper<T, R> = (value: T) => Source<R>;

/** The settings of an operator that follows several inners at once. */
export interface MergeOptions {
  readonly concurrency: number;
  readonly prefetch: number;
  /** Whether errors wait until everything else has been emitted. */
  readonly delayError: boolean;
}

/** The error to end with after an inner has failed, or `undefined` if `onErrorContinue` took it. */
export function innerError(error: Error, context: Context, upstream: Subscription): Error | undefined {
  const strategy = context.getOrDefault<ContinueStrategy | undefined>(ON_NEXT_ERROR, undefined);
  try {
    return strategy?.accepts(error) ? void strategy.handle(error, undefined) : error;
  } catch (handlerFailure) {
    upstream.cancel();
    return toError(handlerFailure);
  }
}

/** Runs a one-value source now and gives its outcome as a source. Any other source comes back as it is. */
export function evaluate<T>(source: Source<T>): Source<T> {
  if (!source.call) return source;
  const result = source.call();
  if (result instanceof Pending) return result.source;
  return result === undefined ? EMPTY : new Just(result);
}

/** An upstream with a flattening operator below it. One value needs no operator: its inner is subscribed to directly. */
export class Flattened<T, R> implements Source<R> {
  /** @param continues Whether the operator honours `onErrorContinue`. */
  constructor(
    private readonly upstream: Source<T>,
    private readonly mapper: InnerMapper<T, R>,
    private readonly attach: (downstream: CoreSubscriber<R>) => CoreSubscriber<T>,
    private readonly continues: boolean,
    readonly prefetch?: number,
  ) {}

  subscribe(downstream: CoreSubscriber<R>): void {
    if (!this.upstream.call) return this.upstream.subscribe(this.attach(downstream));
    let value: T | Pending<T> | undefined;
    let inner: Source<R> = EMPTY;
    try {
      value = this.upstream.call();
      if (value !== undefined && !(value instanceof Pending)) inner = evaluate(this.mapper(value));
    } catch (thrown) {
      const error = this.continues
        ? continuableError(thrown, value, downstream.currentContext())
        : operatorError(thrown, undefined, value);
      return error ? failAtOnce(downstream, error) : completeAtOnce(downstream);
    }
    if (value instanceof Pending) value.source.subscribe(this.attach(downstream));
    else inner.subscribe(downstream);
  }
}
