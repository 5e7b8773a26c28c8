import { addError, toError } from '../../core/exceptions.ts';
import { Fuseable } from '../../core/fusion.ts';
import { Inbox, queueFull } from '../../core/inbox.ts';
import { dropError } from '../../core/mishaps.ts';
import type { CoreSubscriber, Subscription } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { Verdict, type AsyncTest, type Judge } from './verdict.ts';

/** Tests one value at a time, and only while there is demand. Errors wait for the end of the sequence. */
export class FilterWhen<T> extends Relay<T> implements Judge {
  private readonly inbox: Inbox<T>;
  private requested = 0;
  /** The value under test, and the outcome once it is known. */
  private candidate: T | undefined = undefined;
  private keep: boolean | undefined = undefined;
  private verdict: Verdict | undefined = undefined;
  private failure: Error | undefined = undefined;
  private draining = false;
  private stopped = false;
  private cancelled = false;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly test: AsyncTest<T>,
    bufferSize: number,
  ) {
    super(downstream);
    this.inbox = new Inbox(bufferSize);
  }

  override onSubscribe(upstream: Subscription): void {
    this.inbox.open(upstream, Fuseable.NONE);
    super.onSubscribe(upstream);
    this.inbox.start();
  }

  override request(count: number): void {
    this.requested += count;
    this.drain();
  }

  override cancel(): void {
    if (this.cancelled) return;
    const unreported = this.stopped ? undefined : this.failure;
    this.cancelled = this.stopped = true;
    this.upstream.cancel();
    this.verdict?.cancel();
    this.discard(this.candidate);
    this.inbox.discardAll(this.currentContext());
    if (unreported) dropError(unreported);
  }

  decided(keep: boolean, error?: Error): void {
    this.keep = keep;
    if (error) this.failure = addError(this.failure, error);
    this.drain();
  }

  protected override next(value: T): void {
    if (this.stopped) return this.discard(value);
    if (!this.inbox.offer(value)) throw queueFull();
    this.drain();
  }

  protected override error(error: Error): void {
    if (this.stopped) return dropError(error);
    this.failure = addError(this.failure, error);
    this.drain();
  }

  protected override complete(): void {
    this.drain();
  }

  private drain(): void {
    if (this.draining) return;
    this.draining = true;
    while (!this.stopped && this.advance());
    this.draining = false;
  }

  /** Takes one step, and answers whether there may be another. */
  private advance(): boolean {
    if (this.candidate !== undefined) return this.keep !== undefined && this.settle(this.candidate);
    if (this.inbox.isEmpty()) return this.done && this.end();
    if (this.requested === 0) return false;
    this.startTest(this.inbox.poll() as T);
    return true;
  }

  private startTest(value: T): void {
    this.candidate = value;
    let outcome: Source<boolean>;
    try {
      outcome = this.test(value);
    } catch (thrown) {
      return this.decided(false, toError(thrown));
    }
    if (!this.stopped) outcome.subscribe((this.verdict = new Verdict(this)));
  }

  private settle(value: T): true {
    const { keep } = this;
    this.candidate = this.keep = undefined;
    if (keep) {
      this.requested--;
      this.downstream.onNext(value);
    } else this.discard(value);
    this.inbox.consumed();
    return true;
  }

  private end(): false {
    this.stopped = true;
    if (this.failure) super.error(this.failure);
    else super.complete();
    return false;
  }
}

/** `filterWhen` for a Mono, which needs no queue: the verdict ends the sequence. */
export class FilterOneWhen<T> extends Relay<T> implements Judge {
  private candidate: T | undefined = undefined;
  private readonly verdict = new Verdict(this);

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly test: AsyncTest<T>,
  ) {
    super(downstream);
  }

  override cancel(): void {
    super.cancel();
    this.verdict.cancel();
  }

  decided(keep: boolean, error?: Error): void {
    if (keep) this.downstream.onNext(this.candidate as T);
    else this.discard(this.candidate);
    if (error) this.error(error);
    else this.complete();
  }

  protected override next(value: T): void {
    this.done = true;
    this.candidate = value;
    let outcome: Source<boolean>;
    try {
      outcome = this.test(value);
    } catch (thrown) {
      return this.verdict.onError(toError(thrown));
    }
    outcome.subscribe(this.verdict);
  }
}
