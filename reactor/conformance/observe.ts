import { isDeepStrictEqual } from 'node:util';
import { Duration, Hooks } from '../index.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';
import type { Case, Observation, Question } from './case.ts';
import { Run } from './vocabulary.ts';

/** Runs one pipeline on our library for an hour of virtual time. Twin of Harness.java. */
export async function observe({ pipeline, plan }: Question): Promise<Observation> {
  const clock = VirtualTimeScheduler.getOrSet();
  const run = new Run(clock);
  Hooks.onErrorDropped(() => {});
  try {
    clock.schedule(() => {
      try {
        run.watch('out', plan, run.build(pipeline));
      } catch (thrown) {
        run.signals.add('threw', String(thrown));
      }
    });
    await clock.advanceTimeBy(Duration.ofHours(1));
    return { signals: run.signals.toRecord(), demand: run.demand.toRecord() };
  } finally {
    Hooks.resetOnErrorDropped();
    VirtualTimeScheduler.reset();
  }
}

/** A case that we do not match, with the first part that differs. */
export interface Mismatch {
  readonly recorded: Case;
  readonly part: keyof Observation;
  readonly ours: Observation;
}

/** Replays the cases, and returns those that differ from Reactor. */
export async function replay(cases: readonly Case[]): Promise<Mismatch[]> {
  const mismatches: Mismatch[] = [];
  for (const recorded of cases) {
    const ours = await observe(recorded);
    const part = (['signals', 'demand'] as const).find((name) => !isDeepStrictEqual(ours[name], recorded[name]));
    if (part) mismatches.push({ recorded, part, ours });
  }
  return mismatches;
}

/** A mismatch, for a person to read. */
export function describeMismatch({ recorded, part, ours }: Mismatch): string {
  return [
    `${recorded.id} (plan ${recorded.plan})`,
    `  ${recorded.pipeline}`,
    `  Reactor's ${part}: ${JSON.stringify(recorded[part])}`,
    `  our       ${part}: ${JSON.stringify(ours[part])}`,
  ].join('\n');
}
