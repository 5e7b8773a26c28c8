import type { Scheduler } from '../schedulers/scheduler.ts';

/** How much a replay remembers. */
export interface Retention {
  readonly size: number;
  readonly age?: { readonly millis: number; readonly scheduler: Scheduler };
}

/** One value in a {@link History}. A reader holds the entry that it read last, which keeps the later ones alive. */
export class Entry<T> {
  next: Entry<T> | undefined = undefined;

  /** @param count How many values there have been, including this one. */
  constructor(
    readonly value: T,
    readonly count: number,
    readonly time: number,
  ) {}
}

/** The values of a replay, as a linked list: forgetting one costs nothing, and takes nothing from a slow reader. */
export class History<T> {
  /** The entry before the oldest that is remembered. */
  private head = new Entry(undefined as T, 0, 0);
  private tail = this.head;
  private endedAt: number | undefined = undefined;

  constructor(private readonly retention: Retention) {}

  /** How many values there have been. */
  get count(): number {
    return this.tail.count;
  }

  get ended(): boolean {
    return this.endedAt !== undefined;
  }

  /** Whether it ended longer ago than values are kept. */
  get expired(): boolean {
    const { age } = this.retention;
    return age !== undefined && this.endedAt !== undefined && this.now() - age.millis > this.endedAt;
  }

  add(value: T): void {
    this.tail = this.tail.next = new Entry(value, this.count + 1, this.now());
    if (this.count - this.head.count > this.retention.size) this.head = this.head.next as Entry<T>;
    this.forgetOld();
  }

  end(): void {
    this.endedAt = this.now();
  }

  /** The entry after which a new reader starts. Values stop ageing once the sequence has ended. */
  start(): Entry<T> {
    if (!this.ended) this.forgetOld();
    return this.head;
  }

  /** Moves on from `entry` past the values that are too old. */
  skipOld(entry: Entry<T>): Entry<T> {
    const { age } = this.retention;
    if (!age) return entry;
    const cutOff = this.now() - age.millis;
    while (entry.next && entry.next.time <= cutOff) entry = entry.next;
    return entry;
  }

  private forgetOld(): void {
    this.head = this.skipOld(this.head);
  }

  private now(): number {
    return this.retention.age?.scheduler.now() ?? 0;
  }
}
