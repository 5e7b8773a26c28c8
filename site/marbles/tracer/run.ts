// Runs a program on the real library in virtual time, and records what its chains do. It needs nothing from Node.
import { messageOf } from '../../../course/catalogue/errors.ts';
import { resetLibrary, seedFaker } from '../../../course/engine/guard.ts';
import { evaluate, type Resolve } from '../../../course/engine/modules.ts';
import { formatValue } from '../../../reactor/core/format.ts';
import * as library from '../../../reactor/index.ts';
import { nextTurn } from '../../../reactor/schedulers/event-loop.ts';
import * as testing from '../../../reactor/testing/index.ts';
import * as util from '../../../util/index.ts';
import type { Trace } from '../trace.ts';
import { HOOKS_MODULE, instrument } from './instrument.ts';
import { Recorder } from './recorder.ts';
import { Stages } from './stages.ts';
import { VirtualTime, virtualTimers } from './time.ts';

/** The same as the lessons' examples are checked with, so that a diagram shows the names in its output block. */
const SEED = 1;
const MOST_INSTANTS = 2000;
const MOST_LINES = 500;
const LONGEST_LINE = 2000;
/** How long a program may wait for something that is not on the virtual clock. */
const PATIENCE_MILLIS = 1000;
const PRINTING = ['log', 'info', 'warn', 'error'] as const;
const MODULES = new Map<string, object>([
  ['fluxlings', library],
  ['fluxlings/testing', testing],
  ['fluxlings/util', util],
]);

export interface Run {
  readonly trace: Trace;
  readonly printed: readonly string[];
  /** What the program threw, if it did. */
  readonly failure?: string;
  /** Why the run was not followed to its end, if it was not. */
  readonly unfinished?: string;
}

export interface RunOptions {
  /** Finds modules other than the course's own. */
  readonly resolve?: Resolve;
  /** Makes a line of the arguments of `console.log`. */
  readonly format?: (...values: unknown[]) => string;
}

let lastRun: Promise<unknown> = Promise.resolve();

/** Traces `source`, a TypeScript module. Runs take turns, since there is one clock and one console. */
export function traceProgram(source: string, options: RunOptions = {}): Promise<Run> {
  const run = lastRun.then(() => runAlone(source, options));
  lastRun = run.catch(() => {});
  return run;
}

async function runAlone(source: string, { resolve, format = formatLine }: RunOptions): Promise<Run> {
  const time = new VirtualTime();
  const recorder = new Recorder(() => time.now());
  const { printed, restore } = captureConsole(format);
  seedFaker(SEED);
  try {
    const { code, calls } = instrument(source);
    const stages = new Stages(recorder, calls);
    const timers = virtualTimers(time);
    function $calledOn<T>(index: number, receiver: T): T {
      // An operator picks its scheduler as it is assembled, so the clock must be in place by then.
      time.clock();
      return stages.calledOn(index, receiver);
    }
    const hooks = { $called: stages.called, $calledOn, ...timers };
    const find: Resolve = (name) => (name === HOOKS_MODULE ? hooks : (MODULES.get(name) ?? resolve?.(name)));
    const unfinished = await drive(time, evaluate('example.ts', code, find, timers));
    const trace = recorder.finish();
    return { trace: { ...trace, capped: trace.capped || stages.capped }, printed: [...printed], unfinished };
  } catch (thrown) {
    return { trace: recorder.finish(), printed: [...printed], failure: describeFailure(thrown) };
  } finally {
    resetLibrary();
    restore();
  }
}

/** Moves the clock until nothing is left to do. Returns the reason if it gives up first, and throws if `program` does. */
async function drive(time: VirtualTime, program: Promise<unknown>): Promise<string | undefined> {
  let outcome: { thrown?: unknown } | undefined;
  program.then(
    () => (outcome = {}),
    (thrown: unknown) => (outcome = { thrown }),
  );
  let idleSince = performance.now();
  for (let instants = 0; instants < MOST_INSTANTS;) {
    await new Promise<void>(nextTurn);
    if (outcome && 'thrown' in outcome) throw outcome.thrown;
    const clock = time.clock();
    // A verifier in the program is moving the clock at its own pace.
    if (clock.busy) idleSince = performance.now();
    else if (clock.nextDue !== undefined) {
      await clock.advanceTo(clock.nextDue);
      instants++;
      idleSince = performance.now();
    } else if (outcome) return undefined;
    else if (performance.now() - idleSince > PATIENCE_MILLIS) return 'It awaits something that never comes.';
  }
  return `It was still going after ${MOST_INSTANTS} steps of the clock, and was stopped there.`;
}

function captureConsole(format: (...values: unknown[]) => string): { printed: string[]; restore(): void } {
  const printed: string[] = [];
  const original = PRINTING.map((method) => console[method]);
  function print(...values: unknown[]): void {
    if (printed.length < MOST_LINES) printed.push(format(...values).slice(0, LONGEST_LINE));
    else printed[MOST_LINES] = `… and more. Only the first ${MOST_LINES} lines are kept.`;
  }
  for (const method of PRINTING) console[method] = print;
  return { printed, restore: () => PRINTING.forEach((method, index) => (console[method] = original[index])) };
}

function formatLine(...values: unknown[]): string {
  return values.map(formatValue).join(' ');
}

function describeFailure(thrown: unknown): string {
  if (!(thrown instanceof Error)) return messageOf(thrown);
  const line = (thrown as { line?: number }).line ?? /example\.ts:(\d+)/.exec(thrown.stack ?? '')?.[1];
  return `${line ? `Line ${line}: ` : ''}${formatValue(thrown)}`;
}
