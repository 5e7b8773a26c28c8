import { SortedTimers, TimerHeap, type TimerList } from './timer-lists.ts';
import type { Timer } from './timer.ts';

/** Fewer timers than this are not worth sorting, or sweeping out. */
const FEW = 256;

/**
 * The timers of a clock, which ring by due time and then in order of arrival. They arrive in a heap. A large heap is
 * slow to take apart, so a crowd is sorted in one go. A disposed timer stays until its turn or the next sort.
 */
export class TimerQueue {
  /** How many timers are waiting. */
  size = 0;
  private readonly heap = new TimerHeap();
  private sorted = new SortedTimers();
  private added = 0;

  /** @param onEmpty Called when the last timer has left. */
  constructor(private readonly onEmpty?: () => void) {}

  /** When the first timer is due, if there is one. */
  get firstDue(): number | undefined {
    return this.leader().firstDue();
  }

  add(timer: Timer, due: number): void {
    // Sweeping only when most have left keeps both the memory and the average cost in bounds.
    if (this.stored > 2 * this.size + FEW) this.sort();
    timer.queue = this;
    timer.order = this.added++;
    this.size++;
    this.heap.add(timer, due);
  }

  /** Takes out the timer that is due first, and rings it. */
  ringFirst(): void {
    if (this.size > 0) this.takeFirst().ring();
  }

  remove(timer: Timer): void {
    timer.queue = undefined;
    if (--this.size > 0) return;
    if (this.stored > 0) {
      this.heap.clear();
      this.sorted.clear();
    }
    this.onEmpty?.();
  }

  /** Disposes every timer. */
  clear(): void {
    while (this.size > 0) this.takeFirst().dispose();
  }

  private get stored(): number {
    return this.heap.timers.length + this.sorted.timers.length;
  }

  /** The list whose first timer rings first. */
  private leader(): TimerList {
    const heapDue = this.heap.firstDue();
    const sortedDue = this.sorted.firstDue();
    // Whatever is in the heap arrived after the last sort, so it loses a tie.
    return sortedDue === undefined || (heapDue ?? Infinity) < sortedDue ? this.heap : this.sorted;
  }

  private takeFirst(): Timer {
    if (this.heap.timers.length > this.sorted.timers.length + FEW) this.sort();
    const list = this.leader();
    const timer = list.timers[list.first];
    list.removeFirst();
    this.remove(timer);
    return timer;
  }

  private sort(): void {
    this.sorted = this.sorted.with(this.heap);
    this.heap.clear();
  }
}
