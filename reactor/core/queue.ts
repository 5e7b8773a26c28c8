/** A first-in, first-out ring buffer that grows as needed. `Array.shift` would make long queues quadratic. */
export class Queue<T> {
  size = 0;
  private slots: (T | undefined)[] = new Array<T | undefined>(8);
  private head = 0;

  isEmpty(): boolean {
    return this.size === 0;
  }

  offer(value: T): void {
    if (this.size === this.slots.length) this.grow();
    this.slots[(this.head + this.size++) & (this.slots.length - 1)] = value;
  }

  peek(): T | undefined {
    return this.slots[this.head];
  }

  poll(): T | undefined {
    if (this.size === 0) return undefined;
    const value = this.slots[this.head];
    this.slots[this.head] = undefined;
    this.head = (this.head + 1) & (this.slots.length - 1);
    this.size--;
    return value;
  }

  /** Empties the queue, and returns what it held. */
  takeAll(): T[] {
    const values: T[] = [];
    while (this.size > 0) values.push(this.poll() as T);
    return values;
  }

  private grow(): void {
    const { slots, head, size } = this;
    this.slots = new Array<T | undefined>(size * 2);
    for (let index = 0; index < size; index++) this.slots[index] = slots[(head + index) & (size - 1)];
    this.head = 0;
  }
}
