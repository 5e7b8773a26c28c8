import { FluxCreating } from './creating.ts';

export abstract class FluxGenerating<T> extends FluxCreating<T> {}
