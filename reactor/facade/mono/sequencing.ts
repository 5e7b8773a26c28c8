import { MonoCombining } from './combining.ts';

export abstract class MonoSequencing<T> extends MonoCombining<T> {}
