import { checkElement } from '../../core/checks.ts';
import { below } from '../../core/labels.ts';
import { dropError, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Relay } from '../../core/relay.ts';
import type { Source } from '../../core/source.ts';
import { completeAtOnce, failAtOnce } from '../../core/subscriptions.ts';
import { REMOVE_NULLS } from '../../sources/array.ts';

/** Combines each value with the next item of an iterable. If that is empty, `source` is never subscribed to. */
export function zipIterable<T, U, R>(
  source: Source<T>,
  items: Iterable<U>,
  combine: (value: T, item: U) => R,
): Source<R> {
  return below(source, {
    subscribe(downstream) {
      let iterator: Iterator<U>;
      let first: IteratorResult<U>;
      try {
        iterator = items[Symbol.iterator]();
        first = iterator.next();
      } catch (thrown) {
        return failAtOnce(downstream, operatorError(thrown));
      }
      if (first.done) completeAtOnce(downstream);
      else source.subscribe(new ZipIterable(downstream, iterator, first.value, combine));
    },
  });
}

class ZipIterable<T, U, R> extends Relay<T, R> {
  private closed = false;

  constructor(
    downstream: CoreSubscriber<R>,
    private readonly iterator: Iterator<U>,
    private item: U,
    private readonly combine: (value: T, item: U) => R,
  ) {
    super(downstream);
  }

  protected override next(value: T): void {
    if (this.closed) return this.discard(value);
    this.downstream.onNext(this.combine(value, checkElement(this.item, 'zipWithIterable', REMOVE_NULLS)));
    if (this.closed) return;
    const step = this.iterator.next();
    if (step.done) this.completeEarly();
    else this.item = step.value;
  }

  protected override error(error: Error): void {
    this.close();
    super.error(error);
  }

  protected override complete(): void {
    this.close();
    super.complete();
  }

  override cancel(): void {
    super.cancel();
    this.close();
  }

  /** Lets a generator run its `finally` blocks. */
  private close(): void {
    if (this.closed) return;
    this.closed = true;
    try {
      this.iterator.return?.();
    } catch (thrown) {
      dropError(thrown);
    }
  }
}
