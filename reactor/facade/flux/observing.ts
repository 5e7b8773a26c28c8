import { FluxRecovering } from './recovering.ts';

export abstract class FluxObserving<T> extends FluxRecovering<T> {}
