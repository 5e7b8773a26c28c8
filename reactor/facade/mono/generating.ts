import { MonoCreating } from './creating.ts';

export abstract class MonoGenerating<T> extends MonoCreating<T> {}
