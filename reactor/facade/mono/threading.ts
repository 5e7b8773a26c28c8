import { MonoSharing } from './sharing.ts';

export abstract class MonoThreading<T> extends MonoSharing<T> {}
