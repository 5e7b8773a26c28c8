export type { Comparator } from './facade/combining-arguments.ts';
export { ParallelFlux } from './facade/parallel-flux.ts';
