import { dropValue } from '../../core/mishaps.ts';
import { Relay } from '../../core/relay.ts';

/** The base of filters that remember earlier values. Unlike `filter`, they neither fuse nor honour `onErrorContinue`. */
export abstract class Sieve<T> extends Relay<T> {
  readonly conditional = true;

  protected abstract keeps(value: T): boolean;

  tryOnNext(value: T): boolean {
    if (this.done) return (dropValue(value), true);
    try {
      if (!this.keeps(value)) return (this.discard(value), false);
    } catch (thrown) {
      return (this.fail(thrown, value), true);
    }
    return this.pass(value);
  }

  /** Sends a value that was kept downstream, and answers whether it used up demand. */
  protected pass(value: T): boolean {
    this.downstream.onNext(value);
    return true;
  }

  protected override next(value: T): void {
    if (!this.tryOnNext(value)) this.upstream.request(1);
  }
}
