import { checkCount, checkDuration } from '../core/checks.ts';
import { Duration } from '../core/duration.ts';
import { checkScheduler, type Scheduler } from '../schedulers/scheduler.ts';
import { Schedulers } from '../schedulers/schedulers.ts';
import type { Retention } from '../sinks/history.ts';

/** Reads the arguments that `replay`, `cache` and `limit` share: a size, an age with its scheduler, or both. */
export function retentionOf(operator: string, args: readonly unknown[], leastSize = 0): Retention {
  const [size = Infinity, age, scheduler] = args[0] instanceof Duration ? [Infinity, ...args] : args;
  checkCount(size as number, operator, 'the history size', leastSize);
  if (age === undefined) return { size: size as number };
  return {
    size: size as number,
    age: {
      millis: checkDuration(age as Duration, operator),
      scheduler: checkScheduler((scheduler ?? Schedulers.parallel()) as Scheduler, operator),
    },
  };
}
