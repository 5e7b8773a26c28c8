import { MonoFlattening } from './flattening.ts';

export abstract class MonoCombining<T> extends MonoFlattening<T> {}
