// A learner's work in the browser's storage. What cannot be stored is held in memory, where an export still finds it.

/** The `v1` is the version of everything under it. Another format would take other keys, and leave these alone. */
const PREFIX = 'fluxlings:v1:';

/** A lesson's draft or progress, by the lesson's slug, which stays the same if lessons are renumbered. */
type LessonKey = `${'draft' | 'progress'}:${string}`;
export type Key = LessonKey | 'playground:draft';

export class Store {
  private readonly held = new Map<Key, string>();
  private readonly listeners: (() => void)[] = [];
  private failure: string | undefined;

  /** `storage` is a function, because a browser that blocks storage throws as soon as it is asked for it. */
  constructor(private readonly storage: () => Storage) {}

  /** Why work is not being saved, if it is not. */
  get problem(): string | undefined {
    try {
      this.storage().key(0);
      return this.failure;
    } catch (thrown) {
      return reasonFor(thrown);
    }
  }

  get(key: Key): string | undefined {
    return this.held.get(key) ?? this.saved(key);
  }

  /** What the storage itself has, which another tab may have written. */
  saved(key: Key): string | undefined {
    try {
      return this.storage().getItem(PREFIX + key) ?? undefined;
    } catch {
      return undefined;
    }
  }

  isHeld(key: Key): boolean {
    return this.held.has(key);
  }

  /** The slugs of the lessons with any work. */
  lessons(): string[] {
    const keys = [...this.held.keys(), ...this.savedKeys()];
    return [...new Set(keys.flatMap((key) => /^(?:draft|progress):(.+)$/.exec(key)?.[1] ?? []))].sort();
  }

  /** Saves `value`, or else holds it. Returns whether it was saved. */
  set(key: Key, value: string): boolean {
    const failure = this.setAll(new Map([[key, value]]));
    if (failure) {
      this.failure = failure;
      this.hold(key, value);
    }
    return !failure;
  }

  /** Keeps `value` for as long as the page is open, without saving it. */
  hold(key: Key, value: string): void {
    this.held.set(key, value);
    this.announce();
  }

  /** Saves all of `entries` or none. Returns the reason, if none. */
  setAll(entries: ReadonlyMap<Key, string>): string | undefined {
    const undo: (() => void)[] = [];
    try {
      const storage = this.storage();
      for (const [key, value] of entries) {
        const before = this.saved(key);
        storage.setItem(PREFIX + key, value);
        undo.unshift(() =>
          before === undefined ? storage.removeItem(PREFIX + key) : storage.setItem(PREFIX + key, before),
        );
      }
    } catch (thrown) {
      for (const step of undo) step();
      return reasonFor(thrown);
    }
    for (const key of entries.keys()) this.held.delete(key);
    if (this.held.size === 0) this.failure = undefined;
    this.announce();
    return undefined;
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Tells the listeners that something may have changed, once whoever changed it has finished. */
  announce(): void {
    for (const listener of this.listeners) queueMicrotask(listener);
  }

  private savedKeys(): string[] {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      return keys.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
    } catch {
      return [];
    }
  }
}

function reasonFor(thrown: unknown): string {
  const full = (thrown as Error).name === 'QuotaExceededError';
  return full ? "This browser's storage is full." : 'This browser blocks storage for this site.';
}
