import { IllegalArgumentError } from '../../core/errors.ts';
import { describeValue } from '../../core/format.ts';
import { dropValue } from '../../core/mishaps.ts';
import { Relay } from '../../core/relay.ts';
import { Signal } from '../../core/signal.ts';

/** Turns every signal into a value. The ending is one too, so it has to wait for demand. */
export class Materialize<T> extends Relay<T, Signal<T>> {
  protected demand = 0;
  private ending: Signal<T> | undefined = undefined;
  private cancelled = false;
  protected readonly context = this.currentContext();

  override request(count: number): void {
    this.demand += count;
    if (this.done) this.emitEnding();
    else this.upstream.request(count);
  }

  override cancel(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    super.cancel();
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    this.demand--;
    this.downstream.onNext(Signal.next(value, this.context));
  }

  protected override error(error: Error): void {
    this.endWith(Signal.error(error, this.context));
  }

  protected override complete(): void {
    this.endWith(Signal.complete(this.context));
  }

  protected endWith(signal: Signal<T>): void {
    this.done = true;
    this.ending = signal;
    this.emitEnding();
  }

  private emitEnding(): void {
    const { ending } = this;
    if (!ending || this.demand <= 0 || this.cancelled) return;
    this.ending = undefined;
    this.downstream.onNext(ending);
    this.downstream.onComplete();
  }
}

/** A Mono has room for one signal only, so a value is its ending. */
export class MaterializeOne<T> extends Materialize<T> {
  override request(count: number): void {
    if (this.demand === 0) super.request(count);
  }

  override onNext(value: T): void {
    if (this.done) dropValue(value);
    else this.endWith(Signal.next(value, this.context));
  }
}

/** Turns values that are signals back into signals. */
export class Dematerialize<T> extends Relay<unknown, T> {
  protected override next(signal: unknown): void {
    if (!(signal instanceof Signal)) {
      throw new IllegalArgumentError(
        `dematerialize needs Signal values, but got ${describeValue(signal)}. Use it after materialize.`,
      );
    }
    if (signal.isOnNext()) return this.downstream.onNext(signal.get());
    const error = signal.getThrowable();
    this.upstream.cancel();
    if (error) this.onError(error);
    else this.onComplete();
  }
}

/** A Mono's one signal is its whole outcome, so a value brings the completion with it. */
export class DematerializeOne<T> extends Dematerialize<T> {
  protected override next(signal: unknown): void {
    super.next(signal);
    this.onComplete();
  }
}
