// ConnectableFlux extends Flux, which returns it. It registers here, so that Flux does not have to import it.
import type { Connectable } from '../operators/sharing/connectable.ts';
import type { ConnectableFlux } from './connectable-flux.ts';

export const connectableFacade = {} as { wrap: <T>(source: Connectable<T>) => ConnectableFlux<T> };
