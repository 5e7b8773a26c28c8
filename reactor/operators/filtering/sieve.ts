import { dropValue, wantsDiscards } from '../../core/mishaps.ts';
import { Relay } from '../../core/relay.ts';

/** The base of filters that remember earlier values. Unlike `filter`, they neither fuse nor honour `onErrorContinue`. */
export abstract class Sieve<T> extends Relay<T> {
  readonly conditional = true;
  private readonly discards = wantsDiscards(this.currentContext());

  protected abstract keeps(value: T): boolean;

  tryOnNext(value: T): boolean {
    if (this.done === true) return (dropValue(value), true);
    try {
      if (this.keeps(value)) return this.pass(value);
    } catch (thrown) {
      return (this.fail(thrown, value), true);
    }
    if (this.discards === true) this.discard(value);
    return false;
  }

  /** Sends a value that was kept downstream, and answers whether it used up demand. */
  protected pass(value: T): boolean {
    this.downstream.onNext(value);
    return true;
  }

  override onNext(value: T): void {
    if (this.tryOnNext(value) === false) this.upstream.request(1);
  }
}
