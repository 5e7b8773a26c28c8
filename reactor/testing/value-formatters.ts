import { checkFunction } from '../core/checks.ts';
import { checkClass, isInstance, type ClassToken, type InstanceOf } from '../core/class-token.ts';
import { Duration } from '../core/duration.ts';
import { formatValue } from '../core/format.ts';
import { Signal } from '../core/signal.ts';

/** Prints some kinds of value in its own way, and the rest in the usual way. */
export interface ToStringConverter {
  /** The text for `value`. */
  (value: unknown): string;
  /** Whether `value` is of a kind that it prints in its own way. */
  test(value: unknown): boolean;
}

/** Opens a container, so that a value formatter reaches the items inside. */
export interface Extractor<C = unknown> {
  /** The class of container that it opens. */
  getTargetClass(): ClassToken;
  /** Whether it opens this particular container. If left out, it opens them all. */
  matches?(container: C): boolean;
  /** The text before the items. `[` if left out. */
  prefix?(container: C): string;
  /** The text after the items. `]` if left out. */
  suffix?(container: C): string;
  /** The items inside. */
  explode(container: C): Iterable<unknown>;
}

/** A length of time as failures print it, such as `1m30.5s`. */
export function formatMillis(millis: number): string {
  return Duration.ofMillis(millis).toString().slice('PT'.length).toLowerCase();
}

function filtering(predicate: (value: unknown) => boolean, toText: (value: unknown) => string): ToStringConverter {
  checkFunction(predicate, 'ValueFormatters', 'the predicate');
  checkFunction(toText, 'ValueFormatters', 'the converter');
  const convert = (value: unknown): string => (predicate(value) ? toText(value) : formatValue(value));
  return Object.assign(convert, { test: predicate });
}

function forClassMatching<C extends ClassToken>(
  type: C,
  predicate: (value: InstanceOf<C>) => boolean,
  toText: (value: InstanceOf<C>) => string,
): ToStringConverter {
  checkClass(type, 'ValueFormatters');
  checkFunction(predicate, 'ValueFormatters', 'the predicate');
  return filtering((value) => isInstance(value, type) && predicate(value), toText as (value: unknown) => string);
}

/** Makes the value formatters and extractors that `StepVerifierOptions` takes. */
export const ValueFormatters = {
  /** Prints a `Duration` in short, such as `1m30s`. */
  DURATION_CONVERTER: filtering(
    (value) => value instanceof Duration,
    (duration) => formatMillis((duration as Duration).toMillis()),
  ),

  /** Prints the values of one class with `toText`. */
  forClass<C extends ClassToken>(type: C, toText: (value: InstanceOf<C>) => string): ToStringConverter {
    return forClassMatching(type, () => true, toText);
  },

  /** Prints the values of one class that pass a predicate with `toText`. */
  forClassMatching,

  /** Prints the values that pass a predicate, whatever their class, with `toText`. */
  filtering,

  /** Opens an `onNext` signal. It is in use by default. */
  signalExtractor(): Extractor<Signal<unknown>> {
    return {
      getTargetClass: () => Signal as unknown as ClassToken,
      matches: (signal) => signal.isOnNext(),
      prefix: () => 'onNext(',
      suffix: () => ')',
      explode: (signal) => [signal.get()],
    };
  },

  /** Opens an array or a `Set`. It is in use by default. */
  iterableExtractor(): Extractor<Iterable<unknown>> {
    return {
      getTargetClass: () => Object,
      // Any other iterable may be endless, or be used up by printing it.
      matches: (container) => Array.isArray(container) || container instanceof Set,
      explode: (container) => container,
    };
  },

  /** Opens the arrays of one class, such as `Uint8Array`. */
  arrayExtractor(type: ClassToken<ArrayLike<unknown>>): Extractor<ArrayLike<unknown>> {
    checkClass(type, 'arrayExtractor');
    return { getTargetClass: () => type, explode: (array) => Array.from(array) };
  },
};
