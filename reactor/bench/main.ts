// `npm run bench`. See docs/performance.md.
import { Command, Option } from 'commander';
import { cpus, platform } from 'node:os';
import { HEAP_MEGABYTES, MEMORY_FLAGS, ROUNDS, type Footprint } from './memory.ts';
import { runJob, runScript } from './processes.ts';
import { comparison, millis, table } from './tables.ts';
import { CPU_TIME, SAMPLES, WARM_UPS } from './timing.ts';
import { CROWD, MAIN_WORKLOADS, type Workload } from './workloads.ts';

const ELEMENTS = 10_000_000;
const IDS = [...new Set([...MAIN_WORKLOADS, ...CROWD].map(({ id }) => id))];
const grouped = (count: number): string => count.toLocaleString('en');

function print(title: string, body: string): void {
  console.log(`\n### ${title}\n\n${body.trim()}`);
}

type Choice = (workload: Workload) => boolean;

async function inSharedProcess(title: string, all: readonly Workload[], chosen: Choice): Promise<void> {
  const workloads = all.filter(chosen);
  if (workloads.length > 0) print(title, comparison(workloads, await runJob('compare', { workloads, after: all })));
}

function footprints(rows: Footprint[]): string {
  return table(
    ['Pipeline', 'Heap growth, kB'],
    rows.map(({ title, kilobytes }) => [title, String(Math.round(kilobytes))]),
  );
}

const SECTIONS: Record<string, (chosen: Choice) => Promise<void>> = {
  async own(chosen) {
    const workloads = MAIN_WORKLOADS.filter(chosen);
    const times = [];
    for (const one of workloads) times.push(...(await runJob('compare', { workloads: [one], after: [] })));
    if (times.length > 0) print('Each workload in its own process', comparison(workloads, times));
  },
  shared: (chosen) => inSharedProcess('In one process, after all the workloads have run', MAIN_WORKLOADS, chosen),
  crowded: (chosen) => inSharedProcess('In one process with many more operators', CROWD, chosen),
  async scaling() {
    const rows = (await runJob('scaling', null)).map(({ title, size, below, above }) => [
      title,
      grouped(size),
      ...[below, above].flatMap(([small, large]) => [
        `${millis(small)} → ${millis(large)}`,
        (large / small).toFixed(1),
      ]),
    ]);
    const headings = ['Workload', 'Size', 'A tenth → size', 'Ratio', 'Size → ten times', 'Ratio'];
    print('Ten times the elements', table(headings, rows));
  },
  async memory() {
    const pipelines = await runJob('pipelines', ELEMENTS, MEMORY_FLAGS);
    print(`${grouped(ELEMENTS)} elements to a slow consumer, under a ${HEAP_MEGABYTES} MB heap`, footprints(pipelines));
    print(`${grouped(ROUNDS)} rounds of subscribe and cancel`, footprints(await runJob('rounds', null, MEMORY_FLAGS)));
  },
  // A process, because the library may not import the course.
  loop: async () => print("The learner's loop", await runScript('../../course/bench/loop.ts', [])),
};

const { section, workload, cpu } = new Command('npm run bench --')
  .description('Measures Fluxlings beside its peers, and prints Markdown tables.')
  .addOption(new Option('-s, --section <names...>', 'only these sections').choices(Object.keys(SECTIONS)))
  .addOption(new Option('-w, --workload <ids...>', 'only these workloads').choices(IDS))
  .option('--cpu', 'count processor time instead of elapsed time, for a busy machine')
  .parse()
  .opts<{ section?: string[]; workload?: string[]; cpu?: boolean }>();

if (cpu) process.env[CPU_TIME] = '1';
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${platform()}, Node ${process.versions.node}.`);
console.log(
  `${cpu ? 'Processor' : 'Elapsed'} time in milliseconds: medians of ${SAMPLES} runs, after ${WARM_UPS} to warm up.`,
);
for (const name of section ?? (workload ? ['own', 'shared', 'crowded'] : Object.keys(SECTIONS))) {
  await SECTIONS[name](({ id }) => workload?.includes(id) ?? true);
}
