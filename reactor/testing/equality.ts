/** Whether two values have the same class and the same contents, however deep. `NaN` equals itself; `0` equals `-0`. */
export function structurallyEqual(one: unknown, other: unknown): boolean {
  return equal(one, other, []);
}

/** Whether the two lists hold equal items, as often each, in any order. */
export function sameItems(one: readonly unknown[], other: readonly unknown[]): boolean {
  return pairOff(one, other, structurallyEqual);
}

/** @param open The pairs being compared further out. Meeting one again closes a cycle. */
function equal(one: unknown, other: unknown, open: [object, object][]): boolean {
  if (one === other || Object.is(one, other)) return true;
  if (!isObject(one) || !isObject(other) || !sameClass(one, other)) return false;
  if (open.some(([left, right]) => left === one && right === other)) return true;
  open.push([one, other]);
  const same = (left: unknown, right: unknown): boolean => equal(left, right, open);
  const result = sameInternals(one, other, same) && (Array.isArray(one) || sameFields(one, other, same));
  open.pop();
  return result;
}

type Same = (one: unknown, other: unknown) => boolean;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

// Some test runners load a test in a realm of its own, where the built-in classes are other objects of the same name.
function sameClass(one: object, other: object): boolean {
  const identify = (value: object): unknown => {
    const type: unknown = Object.getPrototypeOf(value)?.constructor ?? Object;
    return typeof type === 'function' && type.name === tagOf(value) ? type.name : type;
  };
  return Object.getPrototypeOf(one) === Object.getPrototypeOf(other) || identify(one) === identify(other);
}

/** Compares what built-in objects keep outside their enumerable fields. */
function sameInternals<T extends object>(one: T, other: T, same: Same): boolean {
  const both = (read: (value: never) => unknown): boolean => same(read(one as never), read(other as never));
  if (Array.isArray(one) && Array.isArray(other)) {
    return one.length === other.length && one.findIndex((item, index) => !same(item, other[index])) < 0;
  }
  switch (tagOf(one)) {
    case 'Map':
    case 'Set':
      return pairOff([...(one as Iterable<unknown>)], [...(other as Iterable<unknown>)], same);
    case 'Error':
    case 'DOMException':
      return both((error: AggregateError) => [error.name, error.message, error.cause, error.errors]);
    case 'Date':
    case 'Number':
    case 'String':
    case 'Boolean':
      return both((boxed: object) => boxed.valueOf());
    case 'RegExp':
    case 'URL':
    case 'URLSearchParams':
      return both(String);
    case 'ArrayBuffer':
      return both((buffer: ArrayBuffer) => new Uint8Array(buffer));
    case 'DataView':
      return both((view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
    case 'Generator':
      return false;
    default:
      return true;
  }
}

function sameFields(one: object, other: object, same: Same): boolean {
  const isField = (value: object, key: PropertyKey): boolean => Object.prototype.propertyIsEnumerable.call(value, key);
  const fieldsOf = (value: object): PropertyKey[] => Reflect.ownKeys(value).filter((key) => isField(value, key));
  const fields = fieldsOf(one);
  return (
    fields.length === fieldsOf(other).length &&
    fields.every((key) => isField(other, key) && same(Reflect.get(one, key), Reflect.get(other, key)))
  );
}

function pairOff(one: readonly unknown[], other: readonly unknown[], same: Same): boolean {
  if (one.length !== other.length) return false;
  // Reversed and searched from the end, so that lists in the same order take linear time.
  const unmatched = other.toReversed();
  return one.every((item) => {
    const index = unmatched.findLastIndex((candidate) => same(item, candidate));
    return index >= 0 && unmatched.splice(index, 1).length > 0;
  });
}
