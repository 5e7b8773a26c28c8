import { FluxAggregating } from './aggregating.ts';

export abstract class FluxFlattening<T> extends FluxAggregating<T> {}
