import { nullElement } from '../../core/checks.ts';
import type { ContextView } from '../../core/context.ts';
import { IllegalStateError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { Fuseable } from '../../core/fusion.ts';
import { dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import type { SynchronousSink } from '../../core/synchronous-sink.ts';
import { signalEnd } from '../../sinks/audience.ts';
import { SynchronousSubscription } from '../../sources/synchronous.ts';
import { runQuietly } from './clean-up.ts';

export type Generator<T, S> = (state: S, sink: SynchronousSink<T>) => S;

/** Calls `generator` once for each requested value, handing it the state that its last call returned. */
export function generate<T, S>(initial: () => S, generator: Generator<T, S>, cleanUp?: (state: S) => void): Source<T> {
  return {
    subscribe(downstream) {
      let state: S;
      try {
        state = initial();
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      downstream.onSubscribe(new Generation(downstream, state, generator, cleanUp));
    },
  };
}

class Generation<T, S> extends SynchronousSubscription<T> {
  private fused = false;
  private generating = false;
  private ended = false;
  /** What the current call of the generator has emitted. */
  private value: T | undefined = undefined;
  /** When fused, the error for `poll` to throw. */
  private failure: Error | undefined = undefined;
  private readonly sink: SynchronousSink<T> = {
    next: (value) => this.accept(value),
    complete: () => this.end(undefined),
    error: (error) => this.end(toError(error)),
    contextView: (): ContextView => this.downstream.currentContext(),
  };

  constructor(
    downstream: CoreSubscriber<T>,
    private state: S,
    private readonly generator: Generator<T, S>,
    private cleanUp: ((state: S) => void) | undefined,
  ) {
    super(downstream);
  }

  protected emit(): void {
    while (this.requested > 0 && !this.stopped && !this.ended) {
      this.requested--;
      this.step();
    }
  }

  override cancel(): void {
    super.cancel();
    if (!this.generating) this.clear();
  }

  override requestFusion(wanted: number): number {
    this.fused = (wanted & Fuseable.SYNC) !== 0 && (wanted & Fuseable.THREAD_BARRIER) === 0;
    return this.fused ? Fuseable.SYNC : Fuseable.NONE;
  }

  poll(): T | undefined {
    this.value = undefined;
    if (!this.ended && !this.stopped) this.step();
    if (this.value === undefined && this.failure) throw this.failure;
    return this.value;
  }

  isEmpty(): boolean {
    return this.stopped || (this.ended && !this.failure);
  }

  clear(): void {
    this.stopped = true;
    this.release();
  }

  private step(): void {
    this.value = undefined;
    this.generating = true;
    let failure: Error | undefined;
    try {
      this.state = this.generator(this.state, this.sink);
      if (this.value === undefined && !this.ended && !this.stopped) failure = nothingGenerated();
    } catch (thrown) {
      failure = operatorError(thrown);
    }
    this.generating = false;
    if (failure || this.ended || this.stopped) this.release();
    if (failure) this.end(failure);
  }

  private accept(value: T): void {
    if (this.ended) return dropValue(value);
    if (this.value !== undefined) return this.end(secondValue());
    if (value === null || value === undefined) return this.end(nullElement(value, 'generate'));
    this.value = value;
    if (!this.fused) this.downstream.onNext(value);
  }

  private end(error: Error | undefined): void {
    if (this.ended || this.stopped) return error && dropError(error);
    this.ended = true;
    if (this.fused) this.failure = error;
    else signalEnd(this.downstream, error);
  }

  private release(): void {
    const { cleanUp } = this;
    this.cleanUp = undefined;
    if (cleanUp) runQuietly(() => cleanUp(this.state));
  }
}

function nothingGenerated(): Error {
  return new IllegalStateError(
    "The generator didn't call any of the SynchronousSink method. " +
      'Call next, complete or error before returning. To emit later, use Flux.create.',
  );
}

function secondValue(): Error {
  return new IllegalStateError(
    'More than one call to onNext. generate takes one value a call; Flux.create takes many.',
  );
}
