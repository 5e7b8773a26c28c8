import { Queue } from '../../core/queue.ts';
import { BitSet } from './bit-set.ts';

/**
 * The live inners of a `flatMap`. Their slot numbers decide the order in which they are drained, so slots are handed
 * out as in Reactor: the one that has been free the longest goes first. Inners with news are flagged, and a drain
 * visits only those.
 */
export class Slots<T> {
  size = 0;
  private items: (T | undefined)[] = [];
  private readonly free = new Queue<number>();
  private flagged = new BitSet(0);

  get capacity(): number {
    return this.items.length;
  }

  /** Stores `item` and returns its slot. */
  add(item: T): number {
    if (this.free.isEmpty()) this.grow();
    const slot = this.free.poll() as number;
    this.items[slot] = item;
    this.size++;
    return slot;
  }

  remove(slot: number): void {
    this.items[slot] = undefined;
    this.flagged.delete(slot);
    this.free.offer(slot);
    this.size--;
  }

  flag(slot: number): void {
    this.flagged.add(slot);
  }

  unflag(slot: number): void {
    this.flagged.delete(slot);
  }

  /** The first flagged item in the slots from `from` up to, but not including, `end`. */
  nextFlagged(from: number, end: number): T | undefined {
    const slot = this.flagged.next(from);
    return slot >= 0 && slot < end ? this.items[slot] : undefined;
  }

  /** Gives up every item, for good. */
  takeAll(): T[] {
    const { items } = this;
    this.items = [];
    return items.filter((item) => item !== undefined);
  }

  private grow(): void {
    const { items, flagged } = this;
    const capacity = Math.max(4, items.length * 2);
    while (items.length < capacity) this.free.offer(items.push(undefined) - 1);
    this.flagged = new BitSet(capacity);
    for (let slot = flagged.next(0); slot >= 0; slot = flagged.next(slot + 1)) this.flagged.add(slot);
  }
}
