import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import { OneValue } from '../../core/subscriptions.ts';

/** What each kind of signal turns into. A kind with no function is left as it is, except that values are skipped. */
interface SignalMappers<T, R> {
  readonly next?: (value: T) => R;
  readonly error?: (error: Error) => R;
  readonly complete?: () => R;
}

/** Turns values, and the ending too, into values. The last one waits for demand. */
export class MapSignal<T, R> extends Relay<T, R> {
  private requested = 0;
  private readonly last: OneValue<R>;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly mappers: SignalMappers<T, R>,
  ) {
    super(downstream);
    this.last = new OneValue(downstream);
  }

  protected override next(value: T): void {
    if (!this.mappers.next) return this.upstream.request(1);
    const result = this.mappers.next(value);
    this.requested--;
    this.downstream.onNext(result);
  }

  protected override error(error: Error): void {
    const mapper = this.mappers.error;
    if (mapper) this.endWith(() => mapper(error));
    else super.error(error);
  }

  protected override complete(): void {
    if (this.mappers.complete) this.endWith(this.mappers.complete);
    else super.complete();
  }

  /** A mapper's own failure is not a signal to map. */
  protected override fail(thrown: unknown, value?: T): void {
    this.done = true;
    this.downstream.onError(operatorError(thrown, this.upstream, value));
  }

  override request(count: number): void {
    this.requested += count;
    if (this.done) this.last.request();
    else super.request(count);
  }

  override cancel(): void {
    this.last.cancel();
    super.cancel();
  }

  private endWith(mapper: () => R): void {
    let result: R;
    try {
      result = mapper();
    } catch (thrown) {
      return this.fail(thrown);
    }
    if (this.requested > 0) this.last.request();
    this.last.complete(result);
  }
}
