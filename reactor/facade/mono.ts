import { keepFast } from '../core/keep-fast.ts';
import { MonoInterop } from './mono/interop.ts';
import { facades } from './wrap.ts';

/**
 * A recipe for at most one value: it ends with a value, empty, or with an error.
 * Nothing happens until someone subscribes, and every operator returns a new publisher.
 */
export class Mono<T> extends MonoInterop<T> {
  /** Just the word `Mono`: a recipe has no values to show. */
  override toString(): string {
    return 'Mono';
  }
}

keepFast(Mono);
facades.Mono = Mono;
