import { keepFast } from '../core/keep-fast.ts';
import type { Source } from '../core/source.ts';
import { Flux } from './flux.ts';
import { groupFacade } from './wrap-group.ts';

/** The values that share one key, as `groupBy` emits them. It takes one subscriber in its whole life. */
export class GroupedFlux<K, T> extends Flux<T> {
  /** @internal */
  constructor(
    source: Source<T>,
    private readonly groupKey: K,
  ) {
    super(source);
  }

  /** The key that this group's values have in common. */
  key(): K {
    return this.groupKey;
  }
}

keepFast(GroupedFlux);
groupFacade.GroupedFlux = GroupedFlux;
