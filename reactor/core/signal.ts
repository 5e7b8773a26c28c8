import { checkElement } from './checks.ts';
import { Context, type ContextView } from './context.ts';
import { formatValue } from './format.ts';
import { keepFast } from './keep-fast.ts';

/** The kinds of event in a subscription's life. */
export const SignalType = {
  SUBSCRIBE: 'subscribe',
  REQUEST: 'request',
  CANCEL: 'cancel',
  ON_SUBSCRIBE: 'onSubscribe',
  ON_NEXT: 'onNext',
  ON_ERROR: 'onError',
  ON_COMPLETE: 'onComplete',
  AFTER_TERMINATE: 'afterTerminate',
  CURRENT_CONTEXT: 'currentContext',
  ON_CONTEXT: 'onContextUpdate',
} as const;
/** One of the values of {@link SignalType}. */
export type SignalType = (typeof SignalType)[keyof typeof SignalType];

/** A value, an error or a completion, turned into an object. */
export class Signal<T> {
  // Truly private, so that signals from different subscriptions compare as equal.
  readonly #context: ContextView;

  private constructor(
    private readonly type: SignalType,
    private readonly value: T | undefined,
    private readonly error: Error | undefined,
    context: ContextView,
  ) {
    this.#context = context;
  }

  /** An `onNext` signal. */
  static next<T>(value: T, context: ContextView = Context.empty()): Signal<T> {
    return new Signal(SignalType.ON_NEXT, checkElement(value, 'Signal.next'), undefined, context);
  }

  /** An `onError` signal. */
  static error<T = never>(error: Error, context: ContextView = Context.empty()): Signal<T> {
    return new Signal<T>(SignalType.ON_ERROR, undefined, error, context);
  }

  /** An `onComplete` signal. */
  static complete<T = never>(context: ContextView = Context.empty()): Signal<T> {
    return new Signal<T>(SignalType.ON_COMPLETE, undefined, undefined, context);
  }

  /** The value of an `onNext` signal. */
  get(): T | undefined {
    return this.value;
  }

  /** The error of an `onError` signal. */
  getThrowable(): Error | undefined {
    return this.error;
  }

  /** Which kind of signal this is. */
  getType(): SignalType {
    return this.type;
  }

  /** The context of the subscription that the signal belongs to. */
  getContextView(): ContextView {
    return this.#context;
  }

  /** Whether `get` has a value to give. */
  hasValue(): boolean {
    return this.value !== undefined;
  }

  /** Whether `getThrowable` has an error to give. */
  hasError(): boolean {
    return this.error !== undefined;
  }

  /** Whether this is a value. */
  isOnNext(): boolean {
    return this.type === SignalType.ON_NEXT;
  }

  /** Whether this is a failure. */
  isOnError(): boolean {
    return this.type === SignalType.ON_ERROR;
  }

  /** Whether this is a completion. */
  isOnComplete(): boolean {
    return this.type === SignalType.ON_COMPLETE;
  }

  /** The signal as `log()` prints it, such as `onNext(1)`. */
  toString(): string {
    return `${this.type}(${this.isOnComplete() ? '' : formatValue(this.value ?? this.error)})`;
  }
}
keepFast(Signal);
