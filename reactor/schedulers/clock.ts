import type { Disposable } from '../core/protocol.ts';

/** What schedulers tell the time by and run their tasks on: the real one, or a virtual one in tests. */
export interface Clock {
  now(): number;
  /** Runs `task` after `delay` milliseconds, never before returning. Tasks run by due time, then in order. */
  after(delay: number, task: () => void): Disposable;
}
