import type { Context, ContextView } from '../../core/context.ts';
import { IllegalArgumentError } from '../../core/errors.ts';
import { toError } from '../../core/exceptions.ts';
import { describeValue } from '../../core/format.ts';
import type { CoreSubscriber, Publisher } from '../../core/protocol.ts';
import { SignalType } from '../../core/signal.ts';
import { SOURCE, type Source } from '../../core/source.ts';
import { Peek } from './peek.ts';
import { Prepared } from './prepared.ts';
import type { SignalListener, SignalListenerFactory } from './signal-listener.ts';

/** Gives each subscription to `publisher` a listener of its own. */
export function tap<T, S>(
  publisher: Publisher<T> & { readonly [SOURCE]: Source<T> },
  listeners: ((context: ContextView) => SignalListener<T>) | SignalListenerFactory<T, S>,
): Source<T> {
  const create = typeof listeners === 'function' ? listeners : opened(listeners, publisher);
  return new Prepared(publisher[SOURCE], (downstream) => {
    const listener = create(downstream.currentContext());
    if (typeof listener === 'object' && listener !== null) return new Tap(downstream, new Hearing(listener));
    throw new IllegalArgumentError(
      `tap needs a SignalListener, but got ${describeValue(listener)}. Return one: () => ({ doOnNext(value) {…} }).`,
    );
  });
}

function opened<T, S>(
  factory: SignalListenerFactory<T, S>,
  publisher: Publisher<T>,
): (context: ContextView) => SignalListener<T> {
  if (typeof factory?.createListener !== 'function') {
    throw new IllegalArgumentError(
      `tap needs a function or a SignalListenerFactory, but got ${describeValue(factory)}. Write tap(() => listener).`,
    );
  }
  const state = factory.initializePublisherState?.(publisher) as S;
  return (context) => factory.createListener(publisher, context, state);
}

type Event = Exclude<keyof SignalListener<unknown>, 'handleListenerError'>;

/** Calls a listener, until the first time that it throws. */
class Hearing<T> {
  private broken = false;
  private finished = false;

  constructor(private readonly listener: SignalListener<T>) {}

  tell(event: Event, detail?: unknown): unknown {
    if (this.broken) return undefined;
    try {
      return (this.listener[event] as ((detail: unknown) => unknown) | undefined)?.call(this.listener, detail);
    } catch (thrown) {
      this.broken = true;
      const error = toError(thrown);
      this.listener.handleListenerError?.(error);
      throw error;
    }
  }

  finish(type: SignalType): void {
    if (this.finished) return;
    this.finished = true;
    this.tell('doFinally', type);
  }
}

class Tap<T> extends Peek<T> {
  private readonly context: Context;

  constructor(
    downstream: CoreSubscriber<T>,
    private readonly hearing: Hearing<T>,
  ) {
    super(downstream, {
      strict: true,
      subscribe: () => hearing.tell('doOnSubscription'),
      next: (value) => hearing.tell('doOnNext', value),
      error: (error) => hearing.tell('doOnError', error),
      complete: () => hearing.tell('doOnComplete'),
      request: (count) => hearing.tell('doOnRequest', count),
      cancel: () => hearing.tell('doOnCancel'),
      afterTerminate(error) {
        hearing.tell(error ? 'doAfterError' : 'doAfterComplete', error);
        hearing.finish(error ? SignalType.ON_ERROR : SignalType.ON_COMPLETE);
      },
    });
    hearing.tell('doFirst');
    const below = downstream.currentContext();
    this.context = (hearing.tell('addToContext', below) as Context | undefined) ?? below;
  }

  override currentContext(): Context {
    return this.context;
  }

  override onNext(value: T): void {
    if (this.done) this.aside('doOnMalformedOnNext', value);
    super.onNext(value);
  }

  override onError(error: Error): void {
    if (this.done) this.aside('doOnMalformedOnError', error);
    super.onError(error);
  }

  override onComplete(): void {
    if (this.done) this.aside('doOnMalformedOnComplete');
    super.onComplete();
  }

  override requestFusion(wanted: number): number {
    const mode = super.requestFusion(wanted);
    this.aside('doOnFusion', mode);
    return mode;
  }

  override cancel(): void {
    super.cancel();
    try {
      this.hearing.finish(SignalType.CANCEL);
    } catch (thrown) {
      super.requestFailed(thrown);
    }
  }

  protected override requestFailed(thrown: unknown): void {
    this.fail(thrown);
  }

  /** Tells the listener of an event at which its failure cannot be sent downstream. */
  private aside(event: Event, detail?: unknown): void {
    try {
      this.hearing.tell(event, detail);
    } catch (thrown) {
      super.requestFailed(thrown);
    }
  }
}
