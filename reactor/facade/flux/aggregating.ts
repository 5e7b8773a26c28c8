import { FluxFiltering } from './filtering.ts';

export abstract class FluxAggregating<T> extends FluxFiltering<T> {}
