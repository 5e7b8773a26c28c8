import { excerptOf } from '../../course/text/declarations.ts';
import { store } from '../work/page-store.ts';
import { readProgress, recordProgress } from '../work/progress.ts';
import type { Result } from './failure-view.ts';
import { Judge } from './judge.ts';
import type { LessonData } from './lesson-data.ts';

/** The latest result of each exercise of a lesson. `onResult` hears of each, and again if it gains an explanation. */
export class Results {
  private readonly judge: Judge;
  private readonly latest = new Map<string, Result>();
  /** The exercise whose verdict the learner is waiting for. News of its last result would look like that verdict. */
  private awaited: string | undefined;

  constructor(
    private readonly lesson: LessonData,
    private readonly onResult: (exercise: string) => void,
  ) {
    this.judge = new Judge(lesson);
  }

  of(exercise: string): Result | undefined {
    return this.latest.get(exercise);
  }

  /** Judges `first`, and then the other exercises that have been worked on, since they share the file. */
  async run(first: string, answers: string): Promise<void> {
    const progress = readProgress(store, this.lesson.slug);
    const others = this.lesson.exercises
      .filter(({ name, needsNode }) => name !== first && !needsNode)
      .filter(({ name }) => progress[name]?.status === 'passed' || this.isTouched(name, answers))
      .map(({ name }) => name);
    this.awaited = first;
    for await (const verdict of this.judge.run([first, ...others], answers)) {
      this.awaited = undefined;
      const { exercise, status, failures } = verdict;
      const result = { verdict, answers };
      // A slip that keeps the whole file from running says nothing about any exercise.
      const ran = status !== 'failed' || failures[0].test !== undefined;
      this.latest.set(exercise, result);
      if (ran) recordProgress(store, this.lesson.slug, exercise, { status });
      this.onResult(exercise);
      if (!ran && exercise === first) return;
      void this.explain(result);
    }
  }

  stop(): void {
    this.judge.stop();
    this.awaited = undefined;
  }

  private async explain(result: Result): Promise<void> {
    const { exercise } = result.verdict;
    // The bug in a starter is for the learner to find, so it is not explained before they have tried.
    if (result.verdict.status !== 'failed' || !this.isTouched(exercise, result.answers)) return;
    result.explanation = await this.judge.explain(result.verdict);
    const current = this.of(exercise) === result && this.awaited !== exercise;
    if (current && result.explanation !== undefined) this.onResult(exercise);
  }

  private isTouched(exercise: string, answers: string): boolean {
    return excerptOf(answers, exercise) !== excerptOf(this.lesson.starter, exercise);
  }
}
