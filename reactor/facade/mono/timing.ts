import { MonoSequencing } from './sequencing.ts';

export abstract class MonoTiming<T> extends MonoSequencing<T> {}
