import { Facade } from '../facade.ts';
import type { Mono } from '../mono.ts';

/** The first link of the chain of classes, one for each family of operators, that ends in Mono. */
export abstract class MonoBase<T> extends Facade<T> {
  /** @internal This publisher with the methods of every family, including those later in the chain. */
  protected get self(): Mono<T> {
    return this as unknown as Mono<T>;
  }
}
