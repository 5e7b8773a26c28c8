// The process in which measuring happens: `jobs.ts NAME JSON` runs one job and prints its result as JSON.
import type { Workload } from './workloads.ts';

// Each job imports only what it needs, which matters under a small heap.
const jobs = {
  async compare({ workloads, after }: { workloads: readonly Workload[]; after: readonly Workload[] }) {
    const { compare, mix } = await import('./compare.ts');
    await mix(after);
    const times = [];
    for (const workload of workloads) times.push(await compare(workload));
    return times;
  },
  scaling: async (_: null) => (await import('./scaling.ts')).measureGrowth(),
  pipelines: async (size: number) => (await import('./memory.ts')).measurePipelines(size),
  rounds: async (_: null) => (await import('./memory.ts')).measureRounds(),
};
export type Jobs = typeof jobs;

const [name, input] = process.argv.slice(2);
console.log(JSON.stringify(await jobs[name as keyof Jobs](JSON.parse(input) as never)));
