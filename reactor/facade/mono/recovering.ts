import { MonoTiming } from './timing.ts';

export abstract class MonoRecovering<T> extends MonoTiming<T> {}
