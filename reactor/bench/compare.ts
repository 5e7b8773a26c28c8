import * as fluxlings from './contenders/fluxlings.ts';
import * as generators from './contenders/generators.ts';
import * as loop from './contenders/loop.ts';
import * as most from './contenders/most.ts';
import * as rxjs from './contenders/rxjs.ts';
import { medians, runOnce, type Entrant } from './timing.ts';
import { type Contender, type Program, type Workload } from './workloads.ts';

/** Median milliseconds, for those that took part. */
export type Times = Partial<Record<Contender, number>>;

const MODULES: Record<Contender, { programs: Record<string, Program> }> = { fluxlings, rxjs, most, generators, loop };
/** A tenth of the size is ample for V8 to see every call site. */
const MIXING_SHARE = 10;

async function entrantsOf({ id, program, peers }: Workload, size: number): Promise<Entrant[]> {
  // The last peer is the referee: the plain loop, where there is one.
  const expected = await MODULES[peers[peers.length - 1]].programs[program](size);
  return ['fluxlings' as const, ...peers].map((contender) => ({
    name: `${contender} on ${id}`,
    program: MODULES[contender].programs[program],
    size,
    expected,
  }));
}

/** Runs each workload with each contender, so that V8 can no longer specialise their code for a single pipeline. */
export async function mix(workloads: readonly Workload[]): Promise<void> {
  for (const workload of workloads) {
    for (const entrant of await entrantsOf(workload, workload.size / MIXING_SHARE)) await runOnce(entrant);
  }
}

export async function compare(workload: Workload): Promise<Times> {
  const [ours, ...theirs] = await medians(await entrantsOf(workload, workload.size));
  return { fluxlings: ours, ...Object.fromEntries(workload.peers.map((peer, index) => [peer, theirs[index]])) };
}
