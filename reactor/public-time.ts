export type { Timed } from './operators/timing/timed.ts';
export { GroupedFlux } from './facade/grouped-flux.ts';
