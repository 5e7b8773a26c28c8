import { FluxFlattening } from './flattening.ts';

export abstract class FluxCombining<T> extends FluxFlattening<T> {}
