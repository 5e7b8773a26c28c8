import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { fromArray } from '../../sources/array.ts';
import { FlatMap } from './flat-map.ts';

/** Subscribes to all of its sources at once, and emits their values as they come. */
export class Merge<T> implements Source<T> {
  /** @param earlier The merge that this one adds sources to. A long chain of `mergeWith` is still one operator. */
  constructor(
    private readonly sources: readonly Source<T>[],
    private readonly innerPrefetch: number,
    private readonly delayError: boolean,
    private readonly earlier?: Merge<T>,
  ) {}

  with(source: Source<T>): Merge<T> {
    return new Merge([source], this.innerPrefetch, this.delayError, this);
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    const groups = [this.sources];
    for (let merge = this.earlier; merge; merge = merge.earlier) groups.push(merge.sources);
    const sources = groups.reverse().flat();
    const options = { concurrency: sources.length, prefetch: this.innerPrefetch, delayError: this.delayError };
    fromArray(sources, 'merge').subscribe(new FlatMap(downstream, (source: Source<T>) => source, options));
  }
}
