import type { Disposable } from '../core/protocol.ts';

/** A wide heap is shallow, so reordering it touches less memory. */
const CHILDREN = 4;

/** A task that waits in a {@link TimerHeap}. */
export class Timer implements Disposable {
  constructor(
    private readonly heap: TimerHeap,
    readonly due: number,
    readonly order: number,
    private task: (() => void) | undefined,
  ) {}

  /** Leaves the heap, and runs the task. */
  fire(): void {
    const { task } = this;
    this.dispose();
    task?.();
  }

  dispose(): void {
    if (this.task === undefined) return;
    this.task = undefined;
    this.heap.timerLeft();
  }

  isDisposed(): boolean {
    return this.task === undefined;
  }
}

/** Timers ordered by due time and then by arrival. A disposed one stays until it reaches the top or is swept out. */
export class TimerHeap {
  /** How many timers are waiting. */
  size = 0;
  private timers: Timer[] = [];
  /** Each timer's due time again, side by side, so that comparing them does not have to visit the timers. */
  private dues: number[] = [];
  private added = 0;

  /** @param onEmpty Called when the last timer has left. */
  constructor(private readonly onEmpty?: () => void) {}

  /** The timer that is due first. */
  peek(): Timer | undefined {
    while (this.timers[0]?.isDisposed()) this.removeFirst();
    return this.timers[0];
  }

  add(due: number, task: () => void): Timer {
    const timer = new Timer(this, due, this.added++, task);
    this.size++;
    // Sweeping only when most have left keeps both the memory and the average cost in bounds.
    if (this.timers.length > 2 * this.size + 64) this.sweep();
    this.insert(timer);
    return timer;
  }

  /** For a timer to call when it is disposed. */
  timerLeft(): void {
    if (--this.size > 0) return;
    this.timers.length = this.dues.length = 0;
    this.onEmpty?.();
  }

  private sweep(): void {
    const waiting = this.timers.filter((timer) => !timer.isDisposed());
    this.timers = [];
    this.dues = [];
    for (const timer of waiting) this.insert(timer);
  }

  private insert(timer: Timer): void {
    let position = this.timers.length;
    this.put(position, timer, timer.due);
    while (position > 0) {
      const parent = Math.floor((position - 1) / CHILDREN);
      if (!this.runsBefore(position, parent)) return;
      position = this.swap(position, parent);
    }
  }

  private removeFirst(): void {
    this.swap(0, this.timers.length - 1);
    this.timers.pop();
    this.dues.pop();
    for (let position = 0; ;) {
      let first = position;
      const end = Math.min((position + 1) * CHILDREN + 1, this.timers.length);
      for (let child = position * CHILDREN + 1; child < end; child++) if (this.runsBefore(child, first)) first = child;
      if (first === position) return;
      position = this.swap(position, first);
    }
  }

  private runsBefore(one: number, other: number): boolean {
    const { dues, timers } = this;
    return dues[one] < dues[other] || (dues[one] === dues[other] && timers[one].order < timers[other].order);
  }

  private swap(from: number, to: number): number {
    const timer = this.timers[from];
    const due = this.dues[from];
    this.put(from, this.timers[to], this.dues[to]);
    this.put(to, timer, due);
    return to;
  }

  private put(position: number, timer: Timer, due: number): void {
    this.timers[position] = timer;
    this.dues[position] = due;
  }
}
