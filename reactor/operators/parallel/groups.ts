import { Branch } from '../../core/branch.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { failAtOnce } from '../../core/subscriptions.ts';
import { secondSubscriber } from '../../sinks/unicast.ts';
import { fromArray } from '../../sources/array.ts';
import type { Rails } from './rails.ts';

/** Emits what `wrap` makes of each rail and its number, and then starts the rails. */
export function groups<T, G>(rails: Rails<T>, wrap: (rail: Source<T>, index: number) => G): Source<G> {
  return {
    subscribe(downstream) {
      const outlets = Array.from({ length: rails.count }, () => new RailOutlet<T>(downstream));
      fromArray(outlets.map(wrap), 'groups').subscribe(downstream);
      rails.subscribe(outlets.map((outlet) => outlet.branch));
    },
  };
}

/** A rail as a source that can be subscribed to later, once. Until then it requests nothing. */
class RailOutlet<T> implements Source<T> {
  readonly branch: Branch<T>;
  private downstream: CoreSubscriber<T> | undefined = undefined;
  private ending: Error | 'complete' | undefined = undefined;

  constructor(outer: Pick<CoreSubscriber<never>, 'currentContext'>) {
    this.branch = new Branch<T>(
      { currentContext: () => (this.downstream ?? outer).currentContext() },
      {
        next: (value) => this.downstream?.onNext(value),
        error: (error) => this.end(error),
        complete: () => this.end('complete'),
      },
    );
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    if (this.downstream) return failAtOnce(downstream, secondSubscriber());
    const { ending } = this;
    this.downstream = downstream;
    downstream.onSubscribe(this.branch);
    if (ending) this.end(ending);
  }

  private end(ending: Error | 'complete'): void {
    this.ending = ending;
    if (ending === 'complete') this.downstream?.onComplete();
    else this.downstream?.onError(ending);
  }
}
