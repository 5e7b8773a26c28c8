import { FluxSequencing } from './sequencing.ts';

export abstract class FluxTiming<T> extends FluxSequencing<T> {}
