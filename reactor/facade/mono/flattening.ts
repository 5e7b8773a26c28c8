import { MonoFiltering } from './filtering.ts';

export abstract class MonoFlattening<T> extends MonoFiltering<T> {}
