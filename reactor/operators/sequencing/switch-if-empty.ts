import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { Succession } from './succession.ts';

/** Follows `upstream`, and then `fallback` if that completed with no value. */
export function switchIfEmpty<T>(upstream: Source<T>, fallback: Source<T>): Source<T> {
  return {
    subscribe(downstream) {
      const operator = new SwitchIfEmpty(downstream, fallback);
      downstream.onSubscribe(operator);
      upstream.subscribe(operator);
    },
  };
}

class SwitchIfEmpty<T> extends Succession<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private fallback: Source<T> | undefined,
  ) {
    super(downstream);
  }

  override onNext(value: T): void {
    this.fallback = undefined;
    this.downstream.onNext(value);
  }

  override onComplete(): void {
    this.subscribeNext();
  }

  protected subscribeNext(): void {
    const { fallback } = this;
    this.fallback = undefined;
    if (fallback) fallback.subscribe(this);
    else this.downstream.onComplete();
  }
}
