import { keepFast } from '../core/keep-fast.ts';
import { FluxInterop } from './flux/interop.ts';
import { facades } from './wrap.ts';

/**
 * A recipe for a sequence of any number of values, ended by completion or an error.
 * Nothing happens until someone subscribes, and every operator returns a new publisher.
 */
export class Flux<T> extends FluxInterop<T> {
  /** Just the word `Flux`: a recipe has no values to show. */
  override toString(): string {
    return 'Flux';
  }
}

keepFast(Flux);
facades.Flux = Flux;
