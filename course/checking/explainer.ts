import type { Exercise } from '../catalogue/catalogue.ts';
import { explain, judgeMistakes, mayBeMistake, type JudgedMistake } from '../diagnosis/mistakes.ts';
import { nodeChecker } from './node-checker.ts';
import { isUntouched, mistakeSourcesOf, type Result } from './trials.ts';

/** Explains failures by the recorded mistakes. It has sandboxes of its own, so a slow mistake delays no verdict. */
export class Explainer {
  private readonly checker = nodeChecker();
  private latest: { key: string; mistakes: Promise<JudgedMistake[]> } | undefined;

  /** Runs the mistakes of `exercise`, unless it has just done so. A lesson whose mistakes do not load has none. */
  async study(exercise: Exercise): Promise<JudgedMistake[]> {
    try {
      const sources = mistakeSourcesOf(exercise.lesson);
      const key = JSON.stringify([exercise.name, sources]);
      if (this.latest?.key !== key)
        this.latest = { key, mistakes: judgeMistakes(this.checker, sources, [exercise.name]) };
      return await this.latest.mistakes;
    } catch {
      return [];
    }
  }

  /** The bug in a starter is for the learner to find, so it is not explained before they have tried. */
  async explain(result: Result): Promise<string | undefined> {
    if (!mayBeMistake(result.verdict) || isUntouched(result)) return undefined;
    return explain(result.verdict, await this.study(result.exercise));
  }

  close(): void {
    this.checker.close();
  }
}
