// Two ways to keep timers in order: by due time, and then by arrival.
import { keepSubclassFast } from '../core/keep-fast.ts';
import type { Timer } from './timer.ts';

/** Timers with their due times side by side, so that comparing them does not have to visit the timers. */
export abstract class TimerList {
  constructor(
    readonly timers: Timer[] = [],
    readonly dues: number[] = [],
  ) {
    keepSubclassFast(new.target);
  }

  /** The position of the timer that rings first. */
  abstract get first(): number;

  abstract removeFirst(): void;

  clear(): void {
    this.timers.length = this.dues.length = 0;
  }

  /** Drops disposed timers from the front, and returns when the first of the others is due. */
  firstDue(): number | undefined {
    while (this.timers.length > 0) {
      if (this.timers[this.first].queue !== undefined) return this.dues[this.first];
      this.removeFirst();
    }
    return undefined;
  }
}

/** A wide heap is shallow, so reordering it touches less memory. */
const CHILDREN = 4;

/** Takes timers in any order. Removing the first takes logarithmic time. */
export class TimerHeap extends TimerList {
  get first(): number {
    return 0;
  }

  add(timer: Timer, due: number): void {
    let position = this.timers.length;
    this.put(position, timer, due);
    while (position > 0) {
      const parent = Math.floor((position - 1) / CHILDREN);
      if (!this.ringsBefore(position, parent)) return;
      position = this.swap(position, parent);
    }
  }

  removeFirst(): void {
    this.swap(0, this.timers.length - 1);
    this.timers.pop();
    this.dues.pop();
    for (let position = 0; ;) {
      let first = position;
      const end = Math.min((position + 1) * CHILDREN + 1, this.timers.length);
      for (let child = position * CHILDREN + 1; child < end; child++) if (this.ringsBefore(child, first)) first = child;
      if (first === position) return;
      position = this.swap(position, first);
    }
  }

  private ringsBefore(one: number, other: number): boolean {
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

/** Timers that were sorted together, from the last to ring to the first. Removing that one takes constant time. */
export class SortedTimers extends TimerList {
  get first(): number {
    return this.timers.length - 1;
  }

  removeFirst(): void {
    this.timers.pop();
    this.dues.pop();
  }

  /** These timers and those of `other`, but for the disposed ones. */
  with(other: TimerList): SortedTimers {
    const timers = this.timers.concat(other.timers);
    const dues = this.dues.concat(other.dues);
    const positions = roughlySorted(dues, (at) => timers[at].queue !== undefined);
    positions.sort((left, right) => dues[left] - dues[right] || timers[left].order - timers[right].order);
    const sorted = new SortedTimers(new Array(positions.length), new Array(positions.length));
    for (let rank = 0, place = positions.length - 1; place >= 0; rank++, place--) {
      sorted.timers[place] = timers[positions[rank]];
      sorted.dues[place] = dues[positions[rank]];
    }
    return sorted;
  }
}

/** The wanted positions in `dues`, dealt into as many equal spans of time. An exact sort then has little to do. */
function roughlySorted(dues: readonly number[], wanted: (position: number) => boolean): number[] {
  const { length } = dues;
  const earliest = dues.reduce((one, other) => Math.min(one, other));
  const latest = dues.reduce((one, other) => Math.max(one, other));
  const spansPerMilli = length / (latest - earliest + 1);
  const spans = new Int32Array(length);
  for (let at = 0; at < length; at++) spans[at] = wanted(at) ? (dues[at] - earliest) * spansPerMilli : -1;

  const starts = new Int32Array(length + 2);
  for (let at = 0; at < length; at++) if (spans[at] >= 0) starts[spans[at] + 1]++;
  for (let span = 1; span < starts.length; span++) starts[span] += starts[span - 1];

  const positions = new Array<number>(starts[length + 1]);
  for (let at = 0; at < length; at++) if (spans[at] >= 0) positions[starts[spans[at]]++] = at;
  return positions;
}
