import { FluxSharing } from './sharing.ts';

export abstract class FluxThreading<T> extends FluxSharing<T> {}
