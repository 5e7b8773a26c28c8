import { IllegalArgumentError } from './errors.ts';
import { describeValue } from './format.ts';

/** A constructor used as Java uses a `Class`. `String`, `Number` and `Boolean` match primitives; `Object` anything. */
export type ClassToken<T = unknown> = abstract new (...args: never[]) => T;

/** The type of the values that a class token matches. */
export type InstanceOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends ObjectConstructor
        ? unknown
        : C extends ClassToken<infer T>
          ? T
          : never;

/** Whether `value` is of the class `type`. */
export function isInstance<C extends ClassToken>(value: unknown, type: C): value is InstanceOf<C> {
  return (type as unknown) === Object || Object(value) instanceof type;
}

/** Tells an error class from a predicate, in overloads that take either. */
export function isErrorClass(candidate: unknown): candidate is ClassToken<Error> {
  return candidate === Error || (typeof candidate === 'function' && candidate.prototype instanceof Error);
}

/** Returns a class argument, or throws if it is not a constructor. */
export function checkClass<C extends ClassToken>(type: C, operator: string): C {
  if (typeof type === 'function' && type.prototype !== undefined) return type;
  throw new IllegalArgumentError(`${operator} needs a class, such as String or Error, but got ${describeValue(type)}.`);
}
