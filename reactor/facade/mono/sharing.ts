import { MonoObserving } from './observing.ts';

export abstract class MonoSharing<T> extends MonoObserving<T> {}
