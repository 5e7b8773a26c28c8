/** A ring stops growing here. One vast array would be slow to copy and to collect, and would never shrink. */
const LONGEST_RING = 32_768;

/** A first-in, first-out ring buffer that grows as needed. `Array.shift` would make long queues quadratic. */
export class Queue<T> {
  size = 0;
  private slots: (T | undefined)[] = new Array<T | undefined>(8);
  private head = 0;
  /** The values that wait for a place in the ring, which is full for as long as there are any. */
  private overflow: Overflow<T> | undefined = undefined;

  isEmpty(): boolean {
    return this.size === 0;
  }

  offer(value: T): void {
    if (this.size >= this.slots.length) return this.offerToFullRing(value);
    this.slots[(this.head + this.size++) & (this.slots.length - 1)] = value;
  }

  peek(): T | undefined {
    return this.slots[this.head];
  }

  poll(): T | undefined {
    if (this.size === 0) return undefined;
    const { slots, head } = this;
    const value = slots[head];
    // In a full ring, the place that the first value leaves is the last place.
    slots[head] = this.size-- > slots.length ? this.overflow?.take() : undefined;
    this.head = (head + 1) & (slots.length - 1);
    return value;
  }

  /** Empties the queue, and returns what it held. */
  takeAll(): T[] {
    const values: T[] = [];
    while (this.size > 0) values.push(this.poll() as T);
    return values;
  }

  private offerToFullRing(value: T): void {
    const { slots, head } = this;
    const size = this.size++;
    if (slots.length === LONGEST_RING) return (this.overflow ??= new Overflow()).add(value);
    this.slots = new Array<T | undefined>(size * 2);
    for (let index = 0; index < size; index++) this.slots[index] = slots[(head + index) & (size - 1)];
    this.slots[size] = value;
    this.head = 0;
  }
}

class Chunk<T> {
  readonly values = new Array<T | undefined>(LONGEST_RING);
  next: Chunk<T> | undefined = undefined;
}

/** A chain of arrays, each of which is let go of once it has been read. */
class Overflow<T> {
  private first = new Chunk<T>();
  private last = this.first;
  private read = 0;
  private written = 0;

  add(value: T): void {
    if (this.written === LONGEST_RING) {
      this.last = this.last.next = new Chunk();
      this.written = 0;
    }
    this.last.values[this.written++] = value;
  }

  /** The oldest value, of which there must be one. */
  take(): T | undefined {
    if (this.read === LONGEST_RING) {
      this.first = this.first.next as Chunk<T>;
      this.read = 0;
    }
    const { values } = this.first;
    const value = values[this.read];
    values[this.read++] = undefined;
    return value;
  }
}
