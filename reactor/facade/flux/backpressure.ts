import { FluxBatching } from './batching.ts';

export abstract class FluxBackpressure<T> extends FluxBatching<T> {}
