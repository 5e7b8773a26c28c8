import { checkFunction } from '../core/checks.ts';
import { Context } from '../core/context.ts';
import { IllegalArgumentError } from '../core/errors.ts';
import type { CoreSubscriber, Disposable, Publisher, Subscriber } from '../core/protocol.ts';
import { observableKeys } from '../core/source-of.ts';
import { Lifted, SOURCE, type Source } from '../core/source.ts';
import { toObservable } from '../interop/observables.ts';
import { SourceIterator } from '../interop/to-iterator.ts';
import { LambdaSubscriber } from '../subscribers/lambda.ts';
import { StrictSubscriber } from '../subscribers/strict.ts';
import type { Flux } from './flux.ts';
import type { Mono } from './mono.ts';
import { flux, mono } from './wrap.ts';

/** Makes the operator that serves one subscriber. */
export type Attach<T, R = T> = (downstream: CoreSubscriber<R>) => CoreSubscriber<T>;

const SUBSCRIBER_METHODS = ['onSubscribe', 'onNext', 'onError', 'onComplete'] as const;

/** What Flux and Mono have in common: a source, and the ways to subscribe to it. */
export abstract class Facade<T> implements Publisher<T> {
  /** @internal */
  // Starting from `undefined` tells V8 that any type may follow, which keeps the store below fast.
  readonly [SOURCE]: Source<T> = undefined as never;

  /** @internal */
  constructor(source: Source<T>) {
    this[SOURCE] = source;
  }

  /**
   * Starts the sequence and requests all of it. An error with no `onError` to take it is logged.
   *
   * @returns The means to cancel.
   */
  subscribe(
    onNext?: ((value: T) => void) | null,
    onError?: ((error: Error) => void) | null,
    onComplete?: (() => void) | null,
    context?: Context,
  ): Disposable;
  /** Starts the sequence for a subscriber that makes its own requests. */
  subscribe(subscriber: Subscriber<T>): void;
  subscribe(
    first?: Subscriber<T> | ((value: T) => void) | null,
    onError?: ((error: Error) => void) | null,
    onComplete?: (() => void) | null,
    context: Context = Context.empty(),
  ): Disposable | void {
    if (typeof first === 'object' && first !== null) return void this.subscribeWith(first);
    if (!(context instanceof Context)) {
      throw new IllegalArgumentError(
        'subscribe: the fourth argument must be a Context. To request, use BaseSubscriber.',
      );
    }
    const subscriber = new LambdaSubscriber(
      optional(first, 'onNext'),
      optional(onError, 'onError'),
      optional(onComplete, 'onComplete'),
      context,
    );
    this[SOURCE].subscribe(subscriber);
    return subscriber;
  }

  /** Subscribes `subscriber` and returns it, so that it can be made and kept in one expression. */
  subscribeWith<S extends Subscriber<T>>(subscriber: S): S {
    const missing = SUBSCRIBER_METHODS.find((method) => typeof subscriber?.[method] !== 'function');
    if (missing) {
      throw new IllegalArgumentError(
        `subscribe: the subscriber has no ${missing} method. Add it, or pass callbacks: subscribe(onNext, onError).`,
      );
    }
    this[SOURCE].subscribe(new StrictSubscriber(subscriber));
    return subscriber;
  }

  /**
   * Hands this publisher to a function and returns whatever that returns, to keep a chain reading downwards.
   *
   * @example
   * Flux.just(1, 2).as(Mono.from);
   * // → 1, complete
   */
  as<R>(transformer: (publisher: this) => R): R {
    return checkFunction(transformer, 'as', 'the transformer')(this);
  }

  /** Lets `for await` subscribe. It requests one value for each turn of the loop, and leaving the loop cancels. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new SourceIterator(this[SOURCE]);
  }

  /** @internal */
  protected get source(): Source<T> {
    return this[SOURCE];
  }

  /** @internal A Flux with the operator that `attach` makes below this publisher. */
  protected liftFlux<R>(attach: Attach<T, R>, prefetch?: number): Flux<R> {
    return flux(new Lifted(this[SOURCE], attach, prefetch));
  }

  /** @internal A Mono with the operator that `attach` makes below this publisher. */
  protected liftMono<R>(attach: Attach<T, R>): Mono<R> {
    return mono(new Lifted(this[SOURCE], attach));
  }
}

// What RxJS's `from` looks for, before it would take a Flux for a promise.
for (const key of observableKeys()) {
  Object.defineProperty(Facade.prototype, key, {
    value(this: Facade<unknown>) {
      return toObservable(this[SOURCE]);
    },
  });
}

function optional<F>(callback: F | null | undefined, name: string): F | undefined {
  return callback === null || callback === undefined ? undefined : checkFunction(callback, 'subscribe', name);
}
