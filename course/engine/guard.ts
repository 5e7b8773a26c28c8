// What surrounds each test of a lesson, whether the engine runs it or Vitest does.
import { Hooks, Schedulers } from '../../reactor/index.ts';
import { realClock } from '../../reactor/schedulers/real-clock.ts';
import { superviseVerifiers } from '../../reactor/testing/supervision.ts';
import { VirtualTimeScheduler } from '../../reactor/testing/virtual-time-scheduler.ts';
import { faker } from '../../util/faker.ts';
import { NotStartedError, todoCalls } from '../../util/todo.ts';

/** What is known of an error even after Vitest has serialised it. */
interface Thrown {
  readonly name?: string;
  readonly report?: unknown;
}

export interface Guard {
  /** Cleans up. Given what the test threw, if anything, returns the error to report in its place, if any. */
  finish(thrown?: Thrown): Error | undefined;
}

/** Makes the faker repeat itself. */
export function seedFaker(seed: number): void {
  faker.seed(seed);
  faker.setDefaultRefDate('2025-01-01T00:00:00Z');
}

/** Call it before a test, and `finish` after. */
export function guardTest(seed: number): Guard {
  seedFaker(seed);
  const todosBefore = todoCalls();
  const supervision = superviseVerifiers();
  return {
    finish(thrown) {
      const complaints = supervision.finish();
      resetLibrary();
      if (todoCalls() > todosBefore) return new NotStartedError();
      // A verifier that never ran explains a failed `expect`. Any other error explains why it never ran.
      const explained = !thrown || (thrown.name === 'AssertionError' && !thrown.report);
      if (complaints.length === 0 || !explained) return undefined;
      const complaint = new Error([...new Set(complaints)].join('\n'));
      return Object.assign(complaint, { name: 'AssertionError', stack: complaint.message });
    },
  };
}

/** Puts the library back as it starts: real time, no timers, no hooks. */
export function resetLibrary(): void {
  if (VirtualTimeScheduler.isFactoryEnabled()) VirtualTimeScheduler.get().dispose();
  Schedulers.shutdownNow();
  realClock.clear();
  for (const owner of [Hooks, Schedulers]) {
    for (const [name, reset] of Object.entries(owner)) {
      if (name.startsWith('reset') && typeof reset === 'function') Reflect.apply(reset, owner, []);
    }
  }
}
