import type { Program } from './workloads.ts';

export const WARM_UPS = 4;
export const SAMPLES = 7;

/** Set in the environment, which the measuring processes inherit, to count processor time instead of elapsed time. */
export const CPU_TIME = 'BENCH_CPU_TIME';

function now(): number {
  if (!process.env[CPU_TIME]) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** One program at one size, with the result that it must give. */
export interface Entrant {
  readonly name: string;
  readonly program: Program;
  readonly size: number;
  readonly expected: number;
}

/** Runs an entrant once, checks its result and returns the milliseconds that it took. */
export async function runOnce({ name, program, size, expected }: Entrant): Promise<number> {
  const start = now();
  const result = await program(size);
  const millis = now() - start;
  if (result !== expected) throw new Error(`${name} gave ${result} for ${size} elements, but ${expected} is right.`);
  return millis;
}

/** The median time of each entrant. They take turns, so that a change in the machine's load affects all alike. */
export async function medians(entrants: readonly Entrant[], samples: number = SAMPLES): Promise<number[]> {
  const times = entrants.map((): number[] => []);
  for (let round = 0; round < WARM_UPS + samples; round++) {
    for (const [index, entrant] of entrants.entries()) times[index].push(await runOnce(entrant));
  }
  return times.map((all) => all.slice(WARM_UPS).sort((one, other) => one - other)[Math.floor(samples / 2)]);
}
