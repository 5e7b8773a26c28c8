import { dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Aggregate } from './aggregate.ts';

/**
 * Looks for a value on which the predicate gives the `decisive` verdict:
 * `any` is settled by the first `true`, and `all` by the first `false`.
 */
export class Search<T> extends Aggregate<T, boolean> {
  constructor(
    downstream: CoreSubscriber<boolean>,
    private readonly predicate: (value: T) => boolean,
    private readonly decisive: boolean,
  ) {
    super(downstream);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    const { predicate, decisive } = this;
    try {
      if (Boolean(predicate(value)) === decisive) this.answerEarly(decisive);
    } catch (thrown) {
      this.fail(thrown, value);
    }
  }

  protected override complete(): void {
    this.answer.complete(!this.decisive);
  }
}

/** Answers whether there is any value, and discards the one that shows it. */
export class HasElements<T> extends Aggregate<T, boolean> {
  protected override next(value: T): void {
    this.discard(value);
    this.answerEarly(true);
  }

  protected override complete(): void {
    this.answer.complete(false);
  }
}

/** The same for a Mono, which is about to complete anyway and is not cancelled. */
export class HasElement<T> extends HasElements<T> {
  protected override next(value: T): void {
    this.discard(value);
    this.done = true;
    this.answer.complete(true);
  }
}
