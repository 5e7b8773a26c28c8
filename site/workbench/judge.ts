import { explain, judgeMistakes, mayBeMistake, type JudgedMistake } from '../../course/diagnosis/mistakes.ts';
import { DEFAULT_SEED, type Trial, type Verdict } from '../../course/engine/verdict.ts';
import { browserChecker } from './browser-checker.ts';
import type { LessonData } from './lesson-data.ts';

/** Runs a lesson's suite. The mistakes have sandboxes of their own, so a slow one delays no verdict. */
export class Judge {
  private readonly checker = browserChecker();
  private readonly mistakeChecker = browserChecker();
  private readonly mistakes = new Map<string, Promise<JudgedMistake[]>>();
  private latest = new AbortController();

  constructor(private readonly lesson: LessonData) {
    this.checker.prepare();
  }

  /** Yields the verdict on each of `exercises`. The run before it, if it is still going, is stopped. */
  async *run(exercises: readonly string[], answers: string): AsyncGenerator<Verdict> {
    this.stop();
    const { suite } = this.lesson;
    const trials = exercises.map((exercise): Trial => ({ exercise, suite, answers, seed: DEFAULT_SEED }));
    try {
      yield* this.checker.judge(trials, this.latest.signal);
    } finally {
      this.checker.prepare();
    }
  }

  stop(): void {
    this.latest.abort();
    this.latest = new AbortController();
  }

  /** What the lesson says about the recorded mistake that fails in the same way, if there is one. */
  async explain(verdict: Verdict): Promise<string | undefined> {
    if (!mayBeMistake(verdict)) return undefined;
    const { exercise } = verdict;
    const sources = { ...this.lesson, seed: DEFAULT_SEED };
    const mistakes = this.mistakes.get(exercise) ?? judgeMistakes(this.mistakeChecker, sources, [exercise]);
    this.mistakes.set(exercise, mistakes);
    try {
      return explain(verdict, await mistakes);
    } catch {
      // The verdict stands without an explanation, and the next run tries again.
      this.mistakes.delete(exercise);
      return undefined;
    }
  }
}
