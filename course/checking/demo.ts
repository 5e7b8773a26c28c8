import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Lesson } from '../catalogue/catalogue.ts';
import { CourseError } from '../catalogue/errors.ts';
import { encodingOf, readText } from '../catalogue/read-text.ts';
import { packageRoot, shownPath, type Workspace } from '../catalogue/workspace.ts';
import { compileModule, type CompileError } from '../text/compile.ts';
import { snapshotOf } from './trials.ts';

/** How long an interrupted demo has to close its servers. */
const GRACE_MILLIS = 2000;

/** Ends the demo quietly when the reader of its output has gone, as `head` does. */
const QUIET_ON_CLOSED_PIPE = `data:text/javascript,${encodeURIComponent(
  "process.stdout.on('error', (error) => { if (error.code === 'EPIPE') process.exit(0); throw error; });",
)}`;

/** A thread that ends the demo, even in an endless loop, if this process is killed with no chance to. */
const MINDER = `setInterval(() => {
  try {
    if (process.ppid === ${process.pid} && process.kill(${process.pid}, 0)) return;
  } catch {}
  process.kill(process.pid, 'SIGKILL');
}, 500);`;

const NO_ORPHAN = `data:text/javascript,${encodeURIComponent(
  `import { isMainThread, Worker } from 'node:worker_threads';
  if (isMainThread) new Worker(${JSON.stringify(MINDER)}, { eval: true, execArgv: [] }).unref();`,
)}`;

/** Runs a lesson's demo with tsx, on this terminal, until it ends or `interrupt` aborts. Returns 1 if it failed, or 0. */
export async function runDemo(workspace: Workspace, lesson: Lesson, interrupt: AbortSignal): Promise<number> {
  checkRunnable(workspace, lesson);
  const tsx = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;
  // A clone's tsconfig.json says where `fluxlings` is. An installed package needs none.
  const tsconfig = join(packageRoot, 'tsconfig.json');
  const env = existsSync(tsconfig) ? { ...process.env, TSX_TSCONFIG_PATH: tsconfig } : process.env;
  const preloads = [QUIET_ON_CLOSED_PIPE, NO_ORPHAN, tsx].flatMap((url) => ['--import', url]);
  const child = spawn(process.execPath, [...preloads, lesson.files.demo], {
    cwd: workspace.root,
    env,
    stdio: ['ignore', 'inherit', 'inherit'],
  });

  const kill = (): void => void child.kill('SIGKILL');
  process.on('exit', kill);
  interrupt.addEventListener('abort', () => {
    child.kill('SIGINT');
    setTimeout(kill, GRACE_MILLIS).unref();
  });
  const [code, signal] = await once(child, 'exit').finally(() => process.off('exit', kill));
  return code === 0 || signal === 'SIGINT' || interrupt.aborted ? 0 : 1;
}

/** Says in a line what tsx would say in a page. */
function checkRunnable(workspace: Workspace, lesson: Lesson): void {
  readText(lesson.files.demo);
  const snapshot = snapshotOf(lesson);
  if ('problem' in snapshot) throw new CourseError(snapshot.problem);
  const file = shownPath(workspace, lesson.files.exercise);
  if (encodingOf(readFileSync(lesson.files.exercise)) !== 'utf-8') {
    throw new CourseError(`${file} is in UTF-16, which tsx cannot run. Save it again with the encoding UTF-8.`);
  }
  try {
    compileModule(snapshot.answers);
  } catch (thrown) {
    const { line = 1, message } = thrown as CompileError;
    throw new CourseError(`${file}:${line} Syntax error: ${message}`);
  }
}
