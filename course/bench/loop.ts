// Measures the learner's loop by driving real watch mode on pristine copies of the lessons.
// Run it with `npx tsx course/bench/loop.ts`; `--quick` takes fewer samples and `--json` prints the raw figures.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { loadCatalogue, type Lesson } from '../catalogue/catalogue.ts';
import { readText } from '../catalogue/read-text.ts';
import { findWorkspace, packageRoot } from '../catalogue/workspace.ts';
import { ScratchCourse } from '../harness/scratch-course.ts';
import { WatchDriver } from '../harness/watch-driver.ts';

const { values: options } = parseArgs({ options: { quick: { type: 'boolean' }, json: { type: 'boolean' } } });
const SAMPLES = options.quick ? 3 : 11;
const SAVES = options.quick ? 20 : 200;
const MANY_LESSONS = 200;
/** The least time that a person takes between two saves. */
const THINKING_MILLIS = 1000;
const SETTLING_MILLIS = 5000;

const [lesson] = loadCatalogue(findWorkspace(packageRoot)).lessons;
const starter = readText(lesson.files.starter);
let saveCount = 0;

/** A course of `count` lessons: the first of the real ones, and renumbered copies of it. */
function courseOf(count: number): ScratchCourse {
  const folders = Array.from({ length: count }, (_, index) => (index ? `${index + 1}-copy-${index}` : lesson.folder));
  return new ScratchCourse(Object.assign({}, ...folders.map((folder) => filesOf(lesson, folder))));
}

function filesOf({ files }: Lesson, folder: string): Record<string, string> {
  return {
    [`lessons/${folder}/README.md`]: readText(files.readme),
    [`lessons/${folder}/exercise.ts`]: starter,
    [`lessons/${folder}/exercise.test.ts`]: readText(files.suite),
    [`solutions/${folder}/exercise.ts`]: readText(files.solution),
    [`solutions/${folder}/mistakes.ts`]: readText(files.mistakes),
    [`solutions/${folder}/starter.txt`]: starter,
  };
}

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Saves a wrong answer that no earlier save gave, and times it until its timeline is on the screen. */
function save(course: ScratchCourse, watch: WatchDriver): Promise<number> {
  const value = `save-${++saveCount}`;
  return timed(() => {
    course.write(`lessons/${lesson.folder}/exercise.ts`, starter.replace('todo();', `Mono.just('${value}');`));
    return watch.see(`onNext(${value})`);
  });
}

async function withWatchMode<T>(
  count: number,
  measure: (course: ScratchCourse, watch: WatchDriver) => Promise<T>,
): Promise<T> {
  const course = courseOf(count);
  const watch = new WatchDriver(course);
  try {
    await watch.see('Not started');
    await pause(SETTLING_MILLIS);
    return await measure(course, watch);
  } finally {
    await watch.stop();
    course.remove();
  }
}

/** Takes turns, so that a change in the machine's load affects both alike. */
async function compare(
  course: ScratchCourse,
  watch: WatchDriver,
): Promise<{ saveMillis: number; vitestMillis: number }> {
  const saves: number[] = [];
  const colds: number[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    saves.push(await save(course, watch));
    await pause(THINKING_MILLIS);
    colds.push(
      await timed(async () => {
        const { stdout, stderr } = await course.vitest([`lessons/${lesson.folder}/`]);
        if (!(stdout + stderr).includes(`save-${saveCount}`))
          throw new Error(`Vitest did not run the lesson:\n${stderr}`);
      }),
    );
  }
  return { saveMillis: median(saves), vitestMillis: median(colds) };
}

async function endure(course: ScratchCourse, watch: WatchDriver) {
  const times: number[] = [];
  const memory: { saves: number; heapMegabytes: number; residentMegabytes: number }[] = [];
  for (let saves = 1; saves <= SAVES; saves++) {
    times.push(await save(course, watch));
    if (saves % (SAVES / 4) !== 0) continue;
    await pause(THINKING_MILLIS);
    const { heapUsed, rss } = await watch.memory();
    memory.push({ saves, heapMegabytes: heapUsed / 2 ** 20, residentMegabytes: (rss + childBytes(watch)) / 2 ** 20 });
  }
  return { backToBackMillis: median(times), memory };
}

/** The resident memory of the sandboxes, the type checker and the bundler. Windows has no `ps`, so there it is left out. */
function childBytes({ child }: WatchDriver): number {
  if (process.platform === 'win32') return 0;
  return execFileSync('ps', ['-A', '-o', 'ppid=', '-o', 'rss='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
    .reduce((total, [parent, kilobytes]) => total + (parent === child.pid ? kilobytes * 1024 : 0), 0);
}

function median(samples: readonly number[]): number {
  return samples.toSorted((one, other) => one - other)[Math.floor(samples.length / 2)];
}

const latency = [];
for (const lessons of [1, MANY_LESSONS]) latency.push({ lessons, ...(await withWatchMode(lessons, compare)) });
const { backToBackMillis, memory } = await withWatchMode(1, endure);

if (options.json) console.log(JSON.stringify({ latency, backToBackMillis, memory }));
else {
  console.log(
    `The learner's loop on ${lesson.folder}: ${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`,
  );
  for (const { lessons, saveMillis, vitestMillis } of latency) {
    const times = `save to verdict ${saveMillis.toFixed(0)} ms, cold vitest run ${vitestMillis.toFixed(0)} ms`;
    console.log(
      `Lessons: ${lessons}. Medians of ${SAMPLES}: ${times}, ratio ${(saveMillis / vitestMillis).toFixed(3)}`,
    );
  }
  const ratio = (backToBackMillis / latency[0].vitestMillis).toFixed(3);
  console.log(`Saving again the instant that a verdict shows: ${backToBackMillis.toFixed(0)} ms, ratio ${ratio}\n`);
  for (const { saves, heapMegabytes, residentMegabytes } of memory) {
    console.log(
      `After ${saves} saves: heap ${heapMegabytes.toFixed(1)} MB, all processes ${residentMegabytes.toFixed(0)} MB resident`,
    );
  }
}
