import { FluxTiming } from './timing.ts';

export abstract class FluxBatching<T> extends FluxTiming<T> {}
