// Runs a lesson's suite on one answer. It takes over `console`, so it belongs in a thread or process of its own.
import { nextTurn, setAlarm } from '../../reactor/schedulers/event-loop.ts';
import type { Mistake } from '../../util/suites/mistakes.ts';
import { NotStartedError } from '../../util/todo.ts';
import { ANSWERS_FILE, describeError, learnerFrames } from '../diagnosis/failure.ts';
import { vi } from './expect.ts';
import { guardTest, seedFaker } from './guard.ts';
import { evaluate, scopedTimers, type Exports, type Resolve } from './modules.ts';
import { Output } from './output.ts';
import { collector, type Test } from './suite.ts';
import { endsTrial, verdictOf, type Failure, type Outline, type Trial, type Verdict } from './verdict.ts';

const LOAD_TIMEOUT_MILLIS = 5000;
/** A little less than a StepVerifier waits before it gives up. */
const STALLED_MILLIS = 1500;

type Mistakes = Record<string, readonly Mistake<unknown>[] | undefined>;

export interface EngineHost {
  /** The modules that lessons may import, besides `vitest` and `./exercise.ts`. */
  readonly resolve: Resolve;
  /** The clock of the time limits, in milliseconds. It may run slow, but never fast. */
  readonly clock: () => number;
  onTestStart(name: string): void;
  /** The running code has to be stopped from outside, because it may never return. */
  onRunaway(failure: Failure): void;
}

class Overdue extends Error {}

export class Engine {
  readonly output = new Output(() =>
    this.abandon('Stopped after a flood of output. Look for a loop or an endless Flux that prints, or a log() on one.'),
  );
  private stray: Failure | undefined;

  constructor(private readonly host: EngineHost) {
    this.output.captureConsole();
  }

  /** Fails the running test with an error that nothing caught. `how` says how it got loose. */
  reportStray(how: string, thrown: unknown): void {
    const details = describeError(thrown);
    this.stray ??= { kind: 'test', ...details, message: `${how}: ${details.message}` };
  }

  /** Gives up on the running code: tells the host, and throws to unwind what it can. */
  abandon(message: string): never {
    const error = new Error(message);
    this.host.onRunaway({ kind: 'runaway', message, frames: learnerFrames(error), output: this.output.take() });
    throw error;
  }

  async judge(trial: Trial): Promise<Verdict> {
    const { exercise, seed } = trial;
    const scope = scopedTimers();
    const failures: Failure[] = [];
    let passed = 0;
    try {
      for (const test of await within(LOAD_TIMEOUT_MILLIS, this.host.clock, this.testsOf(trial, scope.timers))) {
        const failure = await this.runTest(test, seed);
        if (!failure) passed++;
        else failures.push({ ...failure, test: test.name });
        if (failure && endsTrial(failure)) break;
      }
    } catch (thrown) {
      failures.push({ ...failureOf(thrown, 'file'), output: this.output.take() });
    } finally {
      scope.clear();
    }
    return verdictOf(exercise, failures, passed);
  }

  /** Loads a trial's files without running any test. */
  async outline(trial: Trial): Promise<Outline> {
    const scope = scopedTimers();
    const { answers, mistakes, tests } = await this.load(trial, scope.timers).finally(scope.clear);
    const explain = (name: string): string[] => mistakes[name]?.map((mistake) => mistake.explanation) ?? [];
    return {
      described: [...new Set(tests.map((test) => test.exercise ?? test.name))],
      exported: Object.keys(answers).filter((name) => typeof answers[name] === 'function'),
      explanations: Object.fromEntries(Object.keys(mistakes).map((name) => [name, explain(name)])),
    };
  }

  private async testsOf(trial: Trial, timers: object): Promise<readonly Test[]> {
    const { exercise } = trial;
    const { answers, tests } = await this.load(trial, timers);
    if (typeof answers[exercise] !== 'function') {
      throw plainError(
        `The file exports no function called ${exercise}. If you renamed it or removed its 'export', change it back.`,
      );
    }
    const own = tests.filter((test) => test.exercise === exercise);
    if (own.length === 0) throw plainError(`exercise.test.ts has no tests under describe('${exercise}').`);
    return own;
  }

  private async load(
    trial: Trial,
    timers: object,
  ): Promise<{ answers: Exports; mistakes: Mistakes; tests: readonly Test[] }> {
    this.stray = undefined;
    this.output.take();
    const { vitest, tests } = collector();
    const shared: Resolve = (name) => (name === 'vitest' ? vitest : this.host.resolve(name));
    seedFaker(trial.seed);
    let answers = await evaluate(ANSWERS_FILE, trial.answers, shared, timers);

    const loadBeside = (file: string, source: string): Promise<Exports> => {
      const resolve: Resolve = (name) => (/^\.\/exercise(\.[jt]s)?$/.test(name) ? answers : shared(name));
      return evaluate(file, source, resolve, timers).catch((thrown: unknown) => {
        throw plainError(`${file} could not be loaded. ${describeError(thrown).message}`);
      });
    };
    let mistakes: Mistakes = {};
    if (trial.mistake) {
      mistakes = ((await loadBeside('mistakes.ts', trial.mistake.source)).mistakes ?? {}) as Mistakes;
      const mistake = mistakes[trial.exercise]?.[trial.mistake.index];
      if (mistake) answers = { ...answers, __esModule: true, [trial.exercise]: mistake.answer };
    }
    seedFaker(trial.seed);
    await loadBeside('exercise.test.ts', trial.suite);
    return { answers, mistakes, tests };
  }

  private async runTest(test: Test, seed: number): Promise<Failure | undefined> {
    this.host.onTestStart(test.name);
    const guard = guardTest(seed);
    const start = this.host.clock();
    const caught = await within(test.timeout, this.host.clock, test.run()).then(
      () => undefined,
      (thrown: unknown) => ({ thrown }),
    );
    const error = guard.finish(caught && Object(caught.thrown));
    // A rejection counts as unhandled only once the event loop has turned.
    await new Promise<void>((resolve) => nextTurn(resolve));
    vi.restoreAllMocks();

    const own = error ? failureOf(error, 'test') : caught && failureOf(caught.thrown, 'test');
    const failure = error || own?.kind === 'runaway' ? own : (this.stray ?? own);
    const output = this.output.take();
    this.stray = undefined;
    const heardNothing = failure?.report && failure.report.partsAt.actual === failure.report.actual.length;
    const stalled = heardNothing && this.host.clock() - start >= STALLED_MILLIS;
    return failure && { ...failure, output, ...(stalled && { stalled }) };
  }
}

function failureOf(thrown: unknown, kind: 'test' | 'file'): Failure {
  if (thrown instanceof Overdue) return { kind: 'runaway', message: thrown.message };
  return { kind: thrown instanceof NotStartedError ? 'todo' : kind, ...describeError(thrown) };
}

/** An error whose message is shown without its name. */
function plainError(message: string): Error {
  return Object.assign(new Error(message), { name: 'AssertionError' });
}

function within<T>(millis: number, clock: () => number, work: Promise<T>): Promise<T> {
  const deadline = clock() + millis;
  return new Promise((resolve, reject) => {
    const advice = 'Look for a sequence that never ends, or a promise that never settles.';
    const look = (): void => {
      const left = deadline - clock();
      if (left > 0) cancel = setAlarm(left, look);
      else reject(new Overdue(`Still waiting after ${millis / 1000} s. ${advice}`));
    };
    let cancel = setAlarm(millis, look);
    work.then(resolve, reject).finally(() => cancel());
  });
}
