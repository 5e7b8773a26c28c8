import type { Context, ContextView } from '../../core/context.ts';
import type { Publisher } from '../../core/protocol.ts';
import type { SignalType } from '../../core/signal.ts';

/** Watches one subscription, for `tap`. Every method is optional. One that throws fails the sequence. */
export interface SignalListener<T> {
  /** Before the subscription goes upstream. */
  doFirst?(): void;
  /** Returns the context that the operators above will see. */
  addToContext?(context: Context): Context;
  /** When upstream has accepted the subscription. */
  doOnSubscription?(): void;
  /** When fusion has been negotiated, with the agreed `Fuseable` mode. */
  doOnFusion?(mode: number): void;
  /** Before a request goes upstream. */
  doOnRequest?(count: number): void;
  /** Before a cancel goes upstream. */
  doOnCancel?(): void;
  /** Before a value goes downstream. */
  doOnNext?(value: T): void;
  /** Before completion goes downstream. */
  doOnComplete?(): void;
  /** Before an error goes downstream. */
  doOnError?(error: Error): void;
  /** After completion has gone downstream. */
  doAfterComplete?(): void;
  /** After an error has gone downstream. */
  doAfterError?(error: Error): void;
  /** Last of all, with the way in which the subscription ended. */
  doFinally?(type: SignalType): void;
  /** For a value that arrives after the ending. */
  doOnMalformedOnNext?(value: T): void;
  /** For an error that arrives after the ending. */
  doOnMalformedOnError?(error: Error): void;
  /** For a completion that arrives after the ending. */
  doOnMalformedOnComplete?(): void;
  /** When another of these methods has thrown. None is called after this, not even `doFinally`. */
  handleListenerError?(error: Error): void;
}

/** Makes listeners that share some state for each publisher, such as a counter filed under the publisher's name. */
export interface SignalListenerFactory<T, S = undefined> {
  /** Called once, by `tap`. `Scannable.from(source)` gives the name and the tags. */
  initializePublisherState?(source: Publisher<T>): S;
  /** Called for each subscription. */
  createListener(source: Publisher<T>, context: ContextView, state: S): SignalListener<T>;
}
