import { keepFast } from './keep-fast.ts';
import type { CoreSubscriber } from './protocol.ts';

/** The key under which a Flux or Mono keeps its {@link Source}. */
export const SOURCE: unique symbol = Symbol('source');

/** A publisher as operators see it: bare, and subscribed to only by the library's own subscribers. */
export interface Source<T> {
  subscribe(downstream: CoreSubscriber<T>): void;
  /** Present when the only value can be had without subscribing. `undefined` means empty; a failure is thrown. */
  call?(): T | undefined | Pending<T>;
  /** The outcome of `just`, `empty` and `error`, whose `call` runs no user code. */
  readonly constant?: 'value' | 'empty' | 'error';
  /** How much the operator requests up front, for `getPrefetch`. */
  readonly prefetch?: number;
}

/** What `Source.call` gives when the value turns out to be asynchronous: subscribe to `source` for it. */
export class Pending<T> {
  constructor(readonly source: Source<T>) {}
}
keepFast(Pending);

/** A source with an operator below it: each subscription gets its own operator from `attach`. */
export class Lifted<T, R> implements Source<R> {
  constructor(
    private readonly upstream: Source<T>,
    private readonly attach: (downstream: CoreSubscriber<R>) => CoreSubscriber<T>,
    readonly prefetch?: number,
  ) {}

  subscribe(downstream: CoreSubscriber<R>): void {
    this.upstream.subscribe(this.attach(downstream));
  }
}

/** Whether `value` can be awaited. A Flux or Mono has a `then` method too, but cannot. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as PromiseLike<unknown>).then === 'function' &&
    !(SOURCE in value)
  );
}
