import { keepSubclassFast } from '../core/keep-fast.ts';
import type { Disposable } from '../core/protocol.ts';

/** A wide heap is shallow, so reordering it touches less memory. */
const CHILDREN = 4;

/** Something that waits in a {@link TimerHeap}. Once it has rung it may wait again, but not once it is disposed. */
export abstract class Timer implements Disposable {
  /** The heap that it is waiting in. */
  heap: TimerHeap | undefined = undefined;
  order = 0;

  constructor() {
    keepSubclassFast(new.target);
  }

  abstract ring(): void;

  dispose(): void {
    this.heap?.remove(this);
  }

  isDisposed(): boolean {
    return this.heap === undefined;
  }
}

/** A timer that calls a function. */
export class CallbackTimer extends Timer {
  constructor(readonly ring: () => void) {
    super();
  }
}

/** Timers ordered by due time and then by arrival. A disposed one stays until it reaches the top or is swept out. */
export class TimerHeap {
  /** How many timers are waiting. */
  size = 0;
  private timers: Timer[] = [];
  /** The timers' due times, side by side, so that comparing them does not have to visit the timers. */
  private dues: number[] = [];
  private added = 0;

  /** @param onEmpty Called when the last timer has left. */
  constructor(private readonly onEmpty?: () => void) {}

  /** When the first timer is due, if there is one. */
  get firstDue(): number | undefined {
    while (this.timers.length > 0 && this.timers[0].heap === undefined) this.removeFirst();
    return this.dues[0];
  }

  add(timer: Timer, due: number): void {
    timer.heap = this;
    timer.order = this.added++;
    this.size++;
    // Sweeping only when most have left keeps both the memory and the average cost in bounds.
    if (this.timers.length > 2 * this.size + 64) this.sweep();
    this.insert(timer, due);
  }

  /** Takes out the timer that is due first, and rings it. */
  ringFirst(): void {
    if (this.firstDue === undefined) return;
    const timer = this.timers[0];
    this.removeFirst();
    this.remove(timer);
    timer.ring();
  }

  remove(timer: Timer): void {
    timer.heap = undefined;
    if (--this.size > 0) return;
    this.timers.length = this.dues.length = 0;
    this.onEmpty?.();
  }

  /** Disposes every timer. */
  clear(): void {
    while (this.firstDue !== undefined) this.timers[0].dispose();
  }

  private sweep(): void {
    const { timers, dues } = this;
    this.timers = [];
    this.dues = [];
    for (const [index, timer] of timers.entries()) if (timer.heap) this.insert(timer, dues[index]);
  }

  private insert(timer: Timer, due: number): void {
    let position = this.timers.length;
    this.put(position, timer, due);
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
