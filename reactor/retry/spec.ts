import { checkCount, checkFunction } from '../core/checks.ts';
import { Context, type ContextView } from '../core/context.ts';
import { IllegalArgumentError, RetryExhaustedError } from '../core/errors.ts';
import { describeValue } from '../core/format.ts';
import type { Publisher } from '../core/protocol.ts';
import { sourceOf } from '../core/source-of.ts';
import { Flux } from '../facade/flux.ts';
import { Mono } from '../facade/mono.ts';
import { flux } from '../facade/wrap.ts';
import { errorPredicate } from '../operators/recovering/error-filter.ts';
import type { RetrySignal } from '../operators/recovering/retry-signal.ts';
import { RetryStrategy } from './strategy.ts';

type Hook<R> = (signal: RetrySignal) => R;

interface Settings {
  readonly maxAttempts: number;
  readonly retriable: (error: Error) => boolean;
  readonly transient: boolean;
  readonly context: ContextView;
  readonly before: readonly Hook<void>[];
  readonly after: readonly Hook<void>[];
  readonly beforeAsync: readonly Hook<Publisher<unknown>>[];
  readonly afterAsync: readonly Hook<Publisher<unknown>>[];
  readonly exhausted?: (spec: RetrySpec, signal: RetrySignal) => Error;
}

/** A `Retry` that counts attempts. It is immutable: each method returns a changed copy. */
export class RetrySpec extends RetryStrategy {
  private readonly settings: Settings = {
    maxAttempts: Infinity,
    retriable: () => true,
    transient: false,
    context: Context.empty(),
    before: [],
    after: [],
    beforeAsync: [],
    afterAsync: [],
  };

  /** Sets how many retries are allowed. */
  maxAttempts(maxAttempts: number): this {
    return this.with({ maxAttempts: checkCount(maxAttempts, 'Retry', 'maxAttempts') });
  }

  /** Retries only errors that satisfy `predicate`, and passes others on as they are. Replaces an earlier filter. */
  filter(predicate: (error: Error) => boolean): this {
    return this.with({ retriable: errorPredicate(predicate, 'Retry.filter') });
  }

  /** Replaces the filter with one built from the current one. */
  modifyErrorFilter(adjust: (current: (error: Error) => boolean) => (error: Error) => boolean): this {
    return this.filter(checkFunction(adjust, 'modifyErrorFilter', 'the adjuster')(this.settings.retriable));
  }

  /** If true, the count of attempts, and with it any backoff, starts afresh whenever a value gets through. */
  transientErrors(transient: boolean): this {
    return this.with({ transient });
  }

  /** Sets the context that hooks find in `signal.retryContextView()`. */
  withRetryContext(context: ContextView): this {
    if (typeof context?.hasKey === 'function') return this.with({ context });
    throw new IllegalArgumentError(`withRetryContext needs Context.of(key, value), but got ${describeValue(context)}.`);
  }

  /** Adds an action for when a retry has been decided on, before any delay. */
  doBeforeRetry(action: (signal: RetrySignal) => void): this {
    return this.with({ before: [...this.settings.before, checkFunction(action, 'doBeforeRetry', 'the action')] });
  }

  /** Adds an action for when the delay is over, just before the new subscription. */
  doAfterRetry(action: (signal: RetrySignal) => void): this {
    return this.with({ after: [...this.settings.after, checkFunction(action, 'doAfterRetry', 'the action')] });
  }

  /** Adds work that has to complete before the delay starts. Its failure ends the sequence. */
  doBeforeRetryAsync(work: (signal: RetrySignal) => Mono<unknown>): this {
    return this.with({
      beforeAsync: [...this.settings.beforeAsync, checkFunction(work, 'doBeforeRetryAsync', 'the work')],
    });
  }

  /** Adds work that has to complete between the delay and the new subscription. Its failure ends the sequence. */
  doAfterRetryAsync(work: (signal: RetrySignal) => Mono<unknown>): this {
    return this.with({
      afterAsync: [...this.settings.afterAsync, checkFunction(work, 'doAfterRetryAsync', 'the work')],
    });
  }

  /** Chooses the error for when the attempts run out. `(spec, signal) => signal.failure()` keeps the original. */
  onRetryExhaustedThrow(errorFor: (spec: this, signal: RetrySignal) => Error): this {
    checkFunction(errorFor, 'onRetryExhaustedThrow', 'the generator');
    return this.with({ exhausted: errorFor as Settings['exhausted'] });
  }

  override retryContext(): ContextView {
    return this.settings.context;
  }

  generateCompanion(failures: Flux<RetrySignal>): Flux<number> {
    return failures.concatMap((signal) => this.decide(signal)).onErrorStop();
  }

  /** @internal Emits when it is time for the retry that follows `attempt` earlier ones. */
  protected pause(attempt: number): Mono<number> {
    return Mono.just(attempt);
  }

  /** @internal A spec of the same class, with some fields replaced. */
  protected copy(fields: object): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, fields);
  }

  private with(changes: Partial<Settings>): this {
    return this.copy({ settings: { ...this.settings, ...changes } });
  }

  private decide(signal: RetrySignal): Mono<number> {
    const { maxAttempts, retriable, transient, before, after, beforeAsync, afterAsync, exhausted } = this.settings;
    const attempt = transient ? signal.totalRetriesInARow() : signal.totalRetries();
    if (!retriable(signal.failure())) return Mono.error(signal.failure());
    if (attempt >= maxAttempts) return Mono.error(exhausted ? exhausted(this, signal) : this.exhaustion(signal));

    for (const action of before) action(signal);
    const pause = this.pause(attempt);
    if (beforeAsync.length + after.length + afterAsync.length === 0) return pause;
    const workOf = (hooks: Settings['afterAsync'], operator: string): Publisher<unknown>[] =>
      hooks.map((hook) => flux(sourceOf(hook(signal), operator)));
    const steps = [
      ...workOf(beforeAsync, 'doBeforeRetryAsync'),
      pause,
      Mono.fromRunnable(() => after.forEach((action) => action(signal))),
      ...workOf(afterAsync, 'doAfterRetryAsync'),
    ];
    return Flux.fromArray(steps)
      .concatMap((step) => step)
      .then(Mono.just(attempt));
  }

  private exhaustion(signal: RetrySignal): Error {
    const { maxAttempts, transient } = this.settings;
    const count = transient
      ? `${signal.totalRetriesInARow()}/${maxAttempts} in a row (${signal.totalRetries()} total)`
      : `${signal.totalRetries()}/${maxAttempts}`;
    return new RetryExhaustedError(`Retries exhausted: ${count}`, { cause: signal.failure() });
  }
}
