import { toError } from '../../core/exceptions.ts';
import { discard, dropError, dropValue } from '../../core/mishaps.ts';
import { CallbackSink } from './callback-sink.ts';
import type { MonoSink } from './sink-types.ts';

/** The sink of `Mono.create`. The first outcome counts, and a value waits for a request. */
export class MonoCreateSink<T> extends CallbackSink<T> implements MonoSink<T> {
  private settled = false;
  private waiting: T | undefined = undefined;

  success(value?: T | null): void {
    if (value === null || value === undefined) return this.settleWithout(undefined);
    if (this.cancelled) return discard(value, this.downstream.currentContext());
    if (this.settled) return dropValue(value);
    this.settled = true;
    this.waiting = value;
    this.drain();
  }

  error(error: Error): void {
    if (this.settled || this.cancelled) dropError(error);
    else this.settleWithout(toError(error));
  }

  protected demandSoFar(): number {
    return this.requested > 0 || this.ended || this.cancelled ? Infinity : 0;
  }

  protected drain(): void {
    const value = this.waiting;
    if (value === undefined || (this.requested === 0 && !this.cancelled)) return;
    this.waiting = undefined;
    if (this.cancelled) return discard(value, this.downstream.currentContext());
    this.end(undefined, value);
  }

  private settleWithout(error: Error | undefined): void {
    if (this.settled) return;
    this.settled = true;
    this.end(error);
  }
}
