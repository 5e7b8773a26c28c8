import { Context } from '../../core/context.ts';
import { dropError, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Arbiter } from '../../core/subscriptions.ts';
import { Resubscribing } from './resubscribing.ts';
import { RoundReports } from './round-reports.ts';

/**
 * The base of `retryWhen` and `repeatWhen`. Each round's ending is reported to a companion publisher.
 * A value from the companion starts the next round, and its ending ends the whole sequence.
 */
export abstract class Accompanied<T, R> extends Resubscribing<T> {
  private readonly reports = new RoundReports<R>();
  private readonly companion = new Arbiter();
  private context: Context;
  private done = false;

  constructor(
    downstream: CoreSubscriber<T>,
    source: Source<T>,
    private readonly companionFor: (reports: Source<R>) => Source<unknown>,
  ) {
    super(downstream, source);
    this.context = downstream.currentContext();
  }

  override start(): void {
    this.downstream.onSubscribe(this);
    let companion: Source<unknown>;
    try {
      companion = this.companionFor(this.reports);
    } catch (thrown) {
      return this.end(operatorError(thrown));
    }
    companion.subscribe({
      currentContext: () => this.context,
      onSubscribe: (subscription) => this.companion.switchTo(subscription),
      onNext: (trigger) => this.nextRound(trigger),
      onError: (error) => this.companionEnded(error),
      onComplete: () => this.companionEnded(),
    });
    // Not through `resubscribe`: the round that a trigger starts has to run before the companion's next signal.
    if (!this.cancelled) this.source.subscribe(this);
  }

  override currentContext(): Context {
    return this.context;
  }

  override onNext(value: T): void {
    if (this.done) dropValue(value);
    else super.onNext(value);
  }

  override cancel(): void {
    this.companion.cancel();
    super.cancel();
  }

  protected report(report: R): void {
    this.reports.send(report);
    this.companion.request(1);
  }

  /** For an ending of the source that is not the companion's business. */
  protected sourceEnded(error?: Error): void {
    this.companion.cancel();
    this.end(error);
  }

  private nextRound(trigger: unknown): void {
    if (trigger instanceof Context) this.context = this.context.putAll(trigger);
    this.resubscribe();
  }

  private companionEnded(error?: Error): void {
    const unheard = this.cancelled;
    super.cancel();
    if (!unheard) this.end(error);
    else if (error) dropError(error);
  }

  private end(error?: Error): void {
    if (this.done) return error && dropError(error);
    this.done = true;
    if (error) this.downstream.onError(error);
    else this.downstream.onComplete();
  }
}
