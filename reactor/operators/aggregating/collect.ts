import { discardAll, dropValue } from '../../core/mishaps.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import { Accumulate } from './aggregate.ts';

/** Adds each value to a container, and emits the container on completion. */
export class Collect<T, C> extends Accumulate<T, C> {
  constructor(
    downstream: CoreSubscriber<C>,
    container: C,
    private readonly add: (container: C, value: T) => void,
  ) {
    super(downstream);
    this.held = container;
  }

  onRun(run: Run<T>): void {
    for (let value = run.take(); value !== undefined; value = run.take()) this.onNext(value);
  }

  override onNext(value: T): void {
    if (this.done === true) return dropValue(value);
    const { held, add } = this;
    if (held === undefined) return this.discard(value);
    try {
      add(held, value);
    } catch (thrown) {
      this.discard(value);
      this.fail(thrown, value);
    }
  }

  protected override discardHeld(container: C): void {
    if (Array.isArray(container) || container instanceof Set) discardAll(container, this.currentContext());
    else this.discard(container);
  }
}

/** Collects into an array. */
export function collectList<T>(downstream: CoreSubscriber<T[]>): Collect<T, T[]> {
  return new Collect<T, T[]>(downstream, [], append);
}

function append<T>(list: T[], value: T): void {
  list.push(value);
}
