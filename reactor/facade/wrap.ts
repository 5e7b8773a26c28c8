// Flux and Mono return each other. They register here, so that neither has to import the other at run time.
import { hooks } from '../core/hooks.ts';
import type { Source } from '../core/source.ts';
import type { Flux } from './flux.ts';
import type { Mono } from './mono.ts';

export const facades = {} as {
  Flux: new <T>(source: Source<T>) => Flux<T>;
  Mono: new <T>(source: Source<T>) => Mono<T>;
};

/** Puts the Flux methods on a source. */
export function flux<T>(source: Source<T>): Flux<T> {
  return new facades.Flux(hooks.assembly ? hooks.assembly(source) : source);
}

/** Puts the Mono methods on a source that emits at most one value. */
export function mono<T>(source: Source<T>): Mono<T> {
  return new facades.Mono(hooks.assembly ? hooks.assembly(source) : source);
}
