import { IllegalArgumentError, NoSuchElementError, NullPointerError } from './errors.ts';
import { formatValue } from './format.ts';
import { keepFast } from './keep-fast.ts';

/** The reading half of a {@link Context}. */
export interface ContextView {
  /** The value under `key`. Throws `NoSuchElementError` when there is none. */
  get<V = unknown>(key: unknown): V;
  /** The value under `key`, or else `fallback`. */
  getOrDefault<V>(key: unknown, fallback: V): V;
  /** Whether there is a value under `key`. */
  hasKey(key: unknown): boolean;
  /** Whether there are no entries. */
  isEmpty(): boolean;
  /** The number of entries. */
  size(): number;
  /** Calls `action` with each key and its value. */
  forEach(action: (key: unknown, value: unknown) => void): void;
}

/** An immutable map that belongs to one subscription and travels from the subscriber towards the source. */
export class Context implements ContextView {
  private static readonly EMPTY = new Context(new Map());

  private constructor(private readonly entries: ReadonlyMap<unknown, unknown>) {}

  /** A context with no entries. */
  static empty(): Context {
    return Context.EMPTY;
  }

  /** A context with the entries of a map or of another context. */
  static of(entries: ReadonlyMap<unknown, unknown> | ContextView): Context;
  /** A context made of alternating keys and values: `Context.of('user', 'ada', 'locale', 'en')`. */
  static of(key: unknown, value: unknown, ...more: unknown[]): Context;
  static of(...items: unknown[]): Context {
    if (items.length === 1 && (items[0] instanceof Map || items[0] instanceof Context)) {
      return Context.EMPTY.putAll(items[0]);
    }
    if (items.length % 2 !== 0) {
      throw new IllegalArgumentError("Context.of needs a Map, or keys and values in turn: Context.of('user', 'ada').");
    }
    let context = Context.EMPTY;
    for (let index = 0; index < items.length; index += 2) {
      if (context.hasKey(items[index])) {
        throw new IllegalArgumentError(`Context.of: the key ${formatValue(items[index])} is given twice. Keep one.`);
      }
      context = context.put(items[index], items[index + 1]);
    }
    return context;
  }

  get<V = unknown>(key: unknown): V {
    if (this.entries.has(key)) return this.entries.get(key) as V;
    throw new NoSuchElementError(
      this.isEmpty() ? 'Context is empty' : `Context does not contain key: ${formatValue(key)}`,
    );
  }

  getOrDefault<V>(key: unknown, fallback: V): V {
    return (this.entries.get(key) as V | undefined) ?? fallback;
  }

  hasKey(key: unknown): boolean {
    return this.entries.has(key);
  }

  isEmpty(): boolean {
    return this.entries.size === 0;
  }

  size(): number {
    return this.entries.size;
  }

  forEach(action: (key: unknown, value: unknown) => void): void {
    for (const [key, value] of this.entries) action(key, value);
  }

  /** A new context that also has `value` under `key`. This one is unchanged. */
  put(key: unknown, value: unknown): Context {
    if (key === null || key === undefined || value === null || value === undefined) {
      throw new NullPointerError('Context.put: neither key nor value can be null or undefined. Use delete(key).');
    }
    return new Context(new Map(this.entries).set(key, value));
  }

  /** A new context with the entries of both. Where keys clash, `other` wins. */
  putAll(other: ContextView | ReadonlyMap<unknown, unknown>): Context {
    if (!(other instanceof Map) && typeof (other as ContextView | undefined)?.hasKey !== 'function') {
      throw new IllegalArgumentError(
        `Context.putAll needs a Context or a Map, but got ${formatValue(other)}. For one entry, use put(key, value).`,
      );
    }
    let merged = new Context(this.entries);
    if ('hasKey' in other) other.forEach((key, value) => (merged = merged.put(key, value)));
    else for (const [key, value] of other) merged = merged.put(key, value);
    return merged;
  }

  /** A new context without `key`. */
  delete(key: unknown): Context {
    const remaining = new Map(this.entries);
    return remaining.delete(key) ? new Context(remaining) : this;
  }

  /** The entries as Reactor prints them, such as `Context1{user=ada}`. */
  toString(): string {
    return `Context${this.size() > 5 ? 'N' : this.size()}${formatValue(this.entries)}`;
  }
}
keepFast(Context);
