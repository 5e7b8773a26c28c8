import type { Disposable } from '../core/protocol.ts';

/** A task that waits in a {@link TimerHeap}. */
export class Timer implements Disposable {
  /** Its place in the heap, or -1 once it has left. */
  position = -1;

  constructor(
    private readonly heap: TimerHeap,
    readonly due: number,
    readonly order: number,
    readonly task: () => void,
  ) {}

  dispose(): void {
    this.heap.remove(this);
  }

  isDisposed(): boolean {
    return this.position < 0;
  }
}

/** Timers ordered by due time and then by arrival. Adding and removing take logarithmic time. */
export class TimerHeap {
  private readonly timers: Timer[] = [];
  private added = 0;

  /** @param onEmpty Called when the last timer has been removed. */
  constructor(private readonly onEmpty?: () => void) {}

  get size(): number {
    return this.timers.length;
  }

  /** The timer that is due first. */
  peek(): Timer | undefined {
    return this.timers[0];
  }

  add(due: number, task: () => void): Timer {
    const timer = new Timer(this, due, this.added++, task);
    this.timers.push(timer);
    this.settle(timer, this.timers.length - 1);
    return timer;
  }

  remove(timer: Timer): void {
    const { position } = timer;
    if (position < 0) return;
    timer.position = -1;
    const last = this.timers.pop() as Timer;
    if (last !== timer) this.settle(last, position);
    if (this.timers.length === 0) this.onEmpty?.();
  }

  /** Moves `timer` up or down from `position` to where it belongs. */
  private settle(timer: Timer, position: number): void {
    const { timers } = this;
    while (position > 0 && runsBefore(timer, timers[(position - 1) >> 1])) {
      position = this.moveInto(position, (position - 1) >> 1);
    }
    for (let child = 2 * position + 1; child < timers.length; child = 2 * position + 1) {
      if (child + 1 < timers.length && runsBefore(timers[child + 1], timers[child])) child++;
      if (!runsBefore(timers[child], timer)) break;
      position = this.moveInto(position, child);
    }
    timers[position] = timer;
    timer.position = position;
  }

  private moveInto(gap: number, from: number): number {
    (this.timers[gap] = this.timers[from]).position = gap;
    return from;
  }
}

function runsBefore(one: Timer, other: Timer): boolean {
  return one.due < other.due || (one.due === other.due && one.order < other.order);
}
