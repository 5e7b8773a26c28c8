import type { Scheduler } from '../schedulers/scheduler.ts';

/** How much a replay remembers. */
export interface Retention {
  readonly size: number;
  readonly age?: { readonly millis: number; readonly scheduler: Scheduler };
}

/** Values are stored in chunks, since an object for each would keep the garbage collector busy. */
const SHORTEST_CHUNK = 8;
/** Long enough for V8 to keep it among the large objects, which it never copies. */
const LONGEST_CHUNK = 32_768;

class Chunk<T> {
  readonly values: T[];
  size = 0;
  /** When each value came, if age matters. */
  readonly times: number[] = [];
  next: Chunk<T> | undefined = undefined;

  constructor(capacity: number) {
    this.values = new Array<T>(capacity);
  }
}

/** A place in a {@link History}. It keeps the later values alive, so forgetting takes nothing from a slow reader. */
export class Cursor<T> {
  /** @param position How many values come before it. */
  constructor(
    private chunk: Chunk<T>,
    private index = 0,
    public position = 0,
  ) {}

  /** The next value, if there is one yet. */
  peek(): T | undefined {
    if (this.index === this.chunk.size) {
      if (!this.chunk.next) return undefined;
      this.chunk = this.chunk.next;
      this.index = 0;
    }
    return this.chunk.values[this.index];
  }

  /** Moves past the next value and returns it, if there is one yet. */
  take(): T | undefined {
    const value = this.peek();
    if (value === undefined) return undefined;
    this.index++;
    this.position++;
    return value;
  }

  /** Moves past the values that came at or before `time`. */
  skipUpTo(time: number): void {
    while (this.peek() !== undefined && (this.chunk.times[this.index] as number) <= time) this.take();
  }

  copy(): Cursor<T> {
    return new Cursor(this.chunk, this.index, this.position);
  }
}

/** The values that a replay remembers. */
export class History<T> {
  /** How many values there have been. */
  count = 0;
  private newest = new Chunk<T>(0);
  private readonly oldest = new Cursor(this.newest);
  private endedAt: number | undefined = undefined;

  constructor(private readonly retention: Retention) {}

  get ended(): boolean {
    return this.endedAt !== undefined;
  }

  /** Whether it ended longer ago than values are kept. */
  get expired(): boolean {
    const { age } = this.retention;
    return age !== undefined && this.endedAt !== undefined && age.scheduler.now() - age.millis > this.endedAt;
  }

  add(value: T): void {
    const { size, age } = this.retention;
    if (this.newest.size === this.newest.values.length) this.addChunk();
    this.newest.values[this.newest.size++] = value;
    if (age) this.newest.times.push(age.scheduler.now());
    if (++this.count - this.oldest.position > size) this.oldest.take();
    this.skipOld(this.oldest);
  }

  end(): void {
    this.endedAt = this.retention.age?.scheduler.now() ?? 0;
  }

  /** Where a new reader starts. Values stop ageing once the sequence has ended. */
  start(): Cursor<T> {
    const cursor = this.oldest.copy();
    if (!this.ended) this.skipOld(cursor);
    return cursor;
  }

  /** Moves `cursor` past the values that are too old. */
  skipOld(cursor: Cursor<T>): void {
    const { age } = this.retention;
    if (age) cursor.skipUpTo(age.scheduler.now() - age.millis);
  }

  /** A chunk holds on to forgotten values until its last one goes, so it is no longer than what is remembered. */
  private addChunk(): void {
    const remembered = Math.max(SHORTEST_CHUNK, this.count - this.oldest.position);
    this.newest = this.newest.next = new Chunk(Math.min(remembered, this.retention.size, LONGEST_CHUNK));
  }
}
