import { Facade } from '../facade.ts';
import type { Flux } from '../flux.ts';

/** The first link of the chain of classes, one for each family of operators, that ends in Flux. */
export abstract class FluxBase<T> extends Facade<T> {
  /** @internal This publisher with the methods of every family, including those later in the chain. */
  protected get self(): Flux<T> {
    return this as unknown as Flux<T>;
  }
}
