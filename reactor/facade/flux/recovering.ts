import { FluxBackpressure } from './backpressure.ts';

export abstract class FluxRecovering<T> extends FluxBackpressure<T> {}
