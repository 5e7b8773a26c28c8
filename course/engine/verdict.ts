// What goes into the engine and what comes out. All of it is plain data, so it can cross to another thread.
import type { VerificationReport } from '../../reactor/testing/report.ts';

/** The faker's seed when `FLUXLINGS_SEED` gives none. */
export const DEFAULT_SEED = 2013;

/** One answer to one exercise, to be judged by the lesson's suite. */
export interface Trial {
  /** The name of the exercise's function, and of its `describe` block. */
  readonly exercise: string;
  /** The text of `exercise.test.ts`. */
  readonly suite: string;
  /** The text of an `exercise.ts`: the learner's, the starter or the solution. */
  readonly answers: string;
  /** Puts a recorded mistake in place of the answer. `source` is the text of `mistakes.ts`. */
  readonly mistake?: { readonly source: string; readonly index: number };
  readonly seed: number;
}

/** A place in the learner's file. */
export interface Frame {
  readonly line: number;
  readonly functionName?: string;
}

export interface Failure {
  /**
   * - `test`: an expectation was not met, or the answer threw.
   * - `todo`: the answer called `todo()`.
   * - `file`: the file could not be read, compiled or loaded, or lacks the exercise.
   * - `runaway`: the code had to be stopped, and whatever it ran in is not fit for another trial.
   */
  readonly kind: 'test' | 'todo' | 'file' | 'runaway';
  readonly message: string;
  /** The test that was running. Absent if the trouble came before the first. */
  readonly test?: string;
  readonly frames?: readonly Frame[];
  readonly report?: VerificationReport;
  /** The values that a failed `expect` compared, where its message cuts them short. */
  readonly comparison?: { readonly expected: string; readonly actual: string };
  /** Whether a StepVerifier waited in vain, in real time. The later tests are skipped, as each might wait as long. */
  readonly stalled?: boolean;
  /** The first lines that the test printed. */
  readonly output?: readonly string[];
}

export type Status = 'passed' | 'failed' | 'todo';

export interface Verdict {
  readonly exercise: string;
  readonly status: Status;
  readonly testsPassed: number;
  /** One for each test that failed, in the suite's order. */
  readonly failures: readonly Failure[];
}

/** What a trial needs to know of a lesson's mistakes, and what its author needs to know of the suite. */
export interface Outline {
  /** The names of the suite's top-level `describe` blocks. */
  readonly described: readonly string[];
  /** The names of the functions that the answers export. */
  readonly exported: readonly string[];
  /** The explanations of the recorded mistakes, by exercise. */
  readonly explanations: Readonly<Record<string, readonly string[]>>;
}

/** The verdict that follows from `failures`. */
export function verdictOf(exercise: string, failures: readonly Failure[], testsPassed: number = 0): Verdict {
  const todo = failures.find((failure) => failure.kind === 'todo');
  if (todo) return { exercise, status: 'todo', testsPassed, failures: [todo] };
  return { exercise, status: failures.length > 0 ? 'failed' : 'passed', testsPassed, failures };
}

/** Whether an exercise's remaining tests are skipped after `failure`. */
export function endsTrial({ kind, stalled = false }: Failure): boolean {
  return kind !== 'test' || stalled;
}

/** Reads the value of `FLUXLINGS_SEED`. */
export function parseSeed(setting: string | undefined): number {
  if (!setting?.trim()) return DEFAULT_SEED;
  if (/^\d{1,15}$/.test(setting.trim())) return Number(setting);
  throw new RangeError(`FLUXLINGS_SEED is '${setting}'. Set it to a whole number, such as 42, or unset it.`);
}
