import { MonoRecovering } from './recovering.ts';

export abstract class MonoObserving<T> extends MonoRecovering<T> {}
