import { deliverEach, passOn } from '../../core/deliver.ts';
import { below } from '../../core/labels.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Run } from '../../core/run.ts';
import type { Source } from '../../core/source.ts';
import { Switching } from '../../core/switching.ts';

/** Follows `upstream`, and then `fallback` if that completed with no value. */
export function switchIfEmpty<T>(upstream: Source<T>, fallback: Source<T>): Source<T> {
  return below(upstream, {
    subscribe(downstream) {
      const operator = new SwitchIfEmpty(downstream, fallback);
      downstream.onSubscribe(operator);
      upstream.subscribe(operator);
    },
  });
}

class SwitchIfEmpty<T> extends Switching<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private fallback: Source<T> | undefined,
  ) {
    super(downstream);
  }

  override onRun(run: Run<T>): void {
    if (this.fallback === undefined) passOn(run, this.downstream);
    else deliverEach(run, this);
  }

  override onNext(value: T): void {
    this.fallback = undefined;
    this.downstream.onNext(value);
  }

  override onComplete(): void {
    const { fallback } = this;
    this.fallback = undefined;
    if (fallback) fallback.subscribe(this);
    else this.downstream.onComplete();
  }
}
