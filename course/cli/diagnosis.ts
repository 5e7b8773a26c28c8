import { setTimeout as delay } from 'node:timers/promises';
import type { Lesson } from '../catalogue/catalogue.ts';
import { shownPath, type Workspace } from '../catalogue/workspace.ts';
import { Explainer } from '../checking/explainer.ts';
import { isStarter, isUntouched, snapshotOf, type Result } from '../checking/trials.ts';
import { TypeChecker, type TypeProblem } from '../checking/type-checker.ts';
import { explanationView, indented, typeProblemsView } from '../terminal/failure-view.ts';
import { clearStatus, print, showStatus } from '../terminal/print.ts';
import { pageWidth, paint } from '../terminal/text.ts';

const EXPLANATION_MILLIS = 30_000;
/** A command that has been running for this long no longer waits for type errors. */
const TYPES_UNTIL_MILLIS = 8000;

/** What a one-off check adds to failures that it has already printed: explanations, then type errors. */
export class Diagnosis {
  private readonly explainer = new Explainer();
  private readonly types = new TypeChecker();
  private readonly typeErrors = new Map<Lesson, Promise<TypeProblem[]>>();
  private readonly lateForExplanations = delay(EXPLANATION_MILLIS, undefined, { ref: false });
  private readonly lateForTypes = delay(Math.max(TYPES_UNTIL_MILLIS - performance.now(), 0), undefined, { ref: false });
  private results: readonly Result[] = [];

  /** Gives the type checker, which needs seconds to load, a head start on a lesson that is about to be judged. */
  anticipate(lesson: Lesson): void {
    const snapshot = snapshotOf(lesson);
    if ('answers' in snapshot && !isStarter(lesson, snapshot))
      void this.types.check(lesson.files.exercise, snapshot.answers);
  }

  /** Starts on the failures that are about to be printed. */
  examine(failed: readonly Result[]): void {
    // A runaway has kept the learner waiting long enough.
    const kinds = failed.flatMap(({ verdict }) => verdict.failures.map(({ kind }) => kind));
    this.results = kinds.includes('runaway') ? [] : failed.filter((result) => hasMoreToTell(result));
    for (const { exercise, snapshot } of this.results) {
      if ('problem' in snapshot || this.typeErrors.has(exercise.lesson)) continue;
      this.typeErrors.set(exercise.lesson, this.types.check(exercise.lesson.files.exercise, snapshot.answers));
    }
    if (this.typeErrors.size === 0) this.types.close();
  }

  async printExplanation(result: Result): Promise<void> {
    if (!this.results.includes(result)) return;
    const explanation = await Promise.race([this.explainer.explain(result), this.lateForExplanations]);
    if (explanation) print(['', ...indented(explanationView(explanation, pageWidth() - 2))]);
  }

  /** Call it last: it ends the processes behind both. */
  async printTypeErrors(workspace: Workspace): Promise<void> {
    this.explainer.close();
    for (const [lesson, pending] of this.typeErrors) {
      showStatus(paint.dim('Checking types…'));
      const problems = await Promise.race([pending, this.lateForTypes]);
      clearStatus();
      if (problems?.length)
        print(['', ...typeProblemsView(problems, shownPath(workspace, lesson.files.exercise), pageWidth())]);
    }
    this.types.close();
  }
}

/** A file that does not load has said it all, unless it was the host that refused it, which gives no line. */
function hasMoreToTell(result: Result): boolean {
  const [failure] = result.verdict.failures;
  if (failure?.kind === 'file') return failure.message.startsWith('SyntaxError');
  return failure?.kind === 'test' && !isUntouched(result);
}
