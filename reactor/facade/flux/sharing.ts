import { FluxObserving } from './observing.ts';

export abstract class FluxSharing<T> extends FluxObserving<T> {}
