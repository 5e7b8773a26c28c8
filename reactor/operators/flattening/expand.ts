import { below } from '../../core/labels.ts';
import { operatorError } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import { Queue } from '../../core/queue.ts';
import type { Source } from '../../core/source.ts';
import { Succession } from '../sequencing/succession.ts';
import type { InnerMapper } from './inner.ts';

/** Emits the values of `root`, then those of their inners, and so on, level by level. */
export function expand<T>(root: Source<T>, expander: InnerMapper<T, T>): Source<T> {
  return below(root, {
    subscribe(downstream) {
      const operator = new Expand(downstream, expander, root);
      downstream.onSubscribe(operator);
      operator.advance();
    },
  });
}

class Expand<T> extends Succession<T> {
  private readonly waiting = new Queue<Source<T>>();

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly expander: InnerMapper<T, T>,
    root: Source<T>,
  ) {
    super(downstream);
    this.waiting.offer(root);
  }

  override onNext(value: T): void {
    super.onNext(value);
    try {
      this.waiting.offer(this.expander(value));
    } catch (thrown) {
      this.onError(operatorError(thrown, this, value));
    }
  }

  protected subscribeNext(): void {
    const source = this.waiting.poll();
    if (source) source.subscribe(this);
    else this.downstream.onComplete();
  }
}
