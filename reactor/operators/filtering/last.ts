import { IndexOutOfBoundsError, NoSuchElementError } from '../../core/errors.ts';
import { discard, dropValue, operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Accumulate } from '../aggregating/aggregate.ts';
import { withShortcut } from '../aggregating/shortcut.ts';

/** What to do when there is no value: emit a fallback, fail with a `NoSuchElementError`, or else just complete. */
export interface IfEmpty<T> {
  readonly fallback?: T;
  readonly complaint?: string;
}

/** Emits the last value, and discards the others. */
export class Last<T> extends Accumulate<T, T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly ifEmpty: IfEmpty<T>,
  ) {
    super(downstream);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    if (this.answer.cancelled === true) return this.discard(value);
    const previous = this.held;
    this.held = value;
    discard(previous, this.downstream.currentContext());
  }

  protected override completeEmpty(): void {
    const { fallback, complaint } = this.ifEmpty;
    if (fallback !== undefined) this.answer.complete(fallback);
    else if (complaint !== undefined) this.error(operatorError(new NoSuchElementError(complaint)));
    else super.completeEmpty();
  }
}

/** Emits the only value, and fails as soon as there is a second. */
export class Single<T> extends Last<T> {
  override cancel(): void {
    if (!this.answer.cancelled) super.cancel();
  }

  override onNext(value: T): void {
    if (this.done || this.held === undefined) return super.onNext(value);
    this.discard(value);
    this.upstream.cancel();
    this.onError(new IndexOutOfBoundsError('Source emitted more than one item'));
  }
}

/** Puts {@link Last} or {@link Single} below a source. */
export function select<T>(Operator: typeof Last, source: Source<T>, ifEmpty: IfEmpty<T>): Source<T> {
  return withShortcut<T, T>(
    source,
    (downstream) => new Operator(downstream, ifEmpty),
    (value) => {
      const answer = value ?? ifEmpty.fallback;
      if (answer === undefined && ifEmpty.complaint !== undefined) throw new NoSuchElementError(ifEmpty.complaint);
      return answer;
    },
  );
}
