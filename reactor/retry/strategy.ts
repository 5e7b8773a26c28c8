import { Context, type ContextView } from '../core/context.ts';
import type { Publisher } from '../core/protocol.ts';
import type { Flux } from '../facade/flux.ts';
import type { RetrySignal } from '../operators/recovering/retry-signal.ts';

/** What `retryWhen` needs to know. `Retry` adds the factories, which the specs cannot import without a cycle. */
export abstract class RetryStrategy {
  constructor(private readonly context: ContextView = Context.empty()) {}

  /** Turns failures into decisions: a value means retry, and an error or completion ends the sequence that way. */
  abstract generateCompanion(failures: Flux<RetrySignal>): Publisher<unknown>;

  /** The context that each `RetrySignal` carries. */
  retryContext(): ContextView {
    return this.context;
  }
}
