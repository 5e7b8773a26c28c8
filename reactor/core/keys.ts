/** Whether two values would be one key in a Map. This stands in for Java's `equals`. */
export function sameKey(one: unknown, other: unknown): boolean {
  return one === other || Object.is(one, other);
}

/** The default key of a value. */
export function itself<T>(value: T): T {
  return value;
}
