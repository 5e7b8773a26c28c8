// GroupedFlux extends Flux, whose `groupBy` makes them. It registers here, so that the two do not import each other.
import type { Source } from '../core/source.ts';
import type { GroupedFlux } from './grouped-flux.ts';

export const groupFacade = {} as { GroupedFlux: new <K, T>(source: Source<T>, key: K) => GroupedFlux<K, T> };

/** Puts the Flux methods and a key on a source. */
export function groupedFlux<K, T>(source: Source<T>, key: K): GroupedFlux<K, T> {
  return new groupFacade.GroupedFlux(source, key);
}
