import type { Catalogue, Exercise } from '../catalogue/catalogue.ts';
import { exercisesOf, findTarget } from '../catalogue/names.ts';
import { shownPath } from '../catalogue/workspace.ts';
import { isStarter, type Result } from '../checking/trials.ts';
import type { Status } from '../engine/verdict.ts';
import { Progress } from '../progress/progress.ts';
import { exerciseLine, lessonLine, titleOf } from '../terminal/course-view.ts';
import { failureView, locationOf } from '../terminal/failure-view.ts';
import { print, say, warn } from '../terminal/print.ts';
import { pageWidth, paint, wrap } from '../terminal/text.ts';
import { brokenLessonWarnings, judgeAll, openCatalogue } from './course.ts';
import { Diagnosis } from './diagnosis.ts';

export interface CheckOptions {
  readonly json?: boolean;
  readonly solutions?: boolean;
}

export async function check(names: readonly string[], { json, solutions }: CheckOptions): Promise<number> {
  const catalogue = openCatalogue();
  const named = new Set(names.flatMap((name) => exercisesOf(findTarget(catalogue, name))));
  const whole = names.length === 0;
  const exercises = catalogue.exercises.filter((exercise) => whole || named.has(exercise));
  const warnings = whole ? brokenLessonWarnings(catalogue) : [];
  warnings.forEach(warn);

  const answers = solutions ? 'solution' : 'exercise';
  const progress = solutions ? undefined : new Progress(catalogue, warn);
  const printLine = whole ? lessonPrinter() : printExercise;
  const diagnosis = new Diagnosis();
  if (!json && !solutions && !whole) diagnosis.anticipate(exercises[0].lesson);
  const results = await judgeAll(exercises, answers, (result) => {
    progress?.record(result);
    if (!json) printLine(result);
  });
  progress?.save();

  if (json) say(JSON.stringify({ exercises: results.map(jsonOf) }));
  else await printFailures(catalogue, results, answers, whole, diagnosis);
  return warnings.length === 0 && results.every(({ verdict }) => verdict.status === 'passed') ? 0 : 1;
}

function jsonOf({ exercise: { id, name }, verdict: { status, failures } }: Result): object {
  return { id, name, status, message: failures[0]?.message ?? '' };
}

function printExercise({ exercise, verdict: { status } }: Result): void {
  const note = status === 'todo' ? '  not started' : '';
  print([exerciseLine(exercise, status, pageWidth() - note.length) + paint.dim(note)]);
}

/** Prints each lesson's line once its last exercise is judged. */
function lessonPrinter(): (result: Result) => void {
  const statuses = new Map<Exercise, Status>();
  return ({ exercise, verdict }) => {
    statuses.set(exercise, verdict.status);
    if (exercise !== exercise.lesson.exercises.at(-1)) return;
    print([lessonLine(exercise.lesson, (each) => statuses.get(each) ?? 'todo', pageWidth())]);
  };
}

async function printFailures(
  { workspace }: Catalogue,
  results: readonly Result[],
  answers: 'solution' | 'exercise',
  whole: boolean,
  diagnosis: Diagnosis,
): Promise<void> {
  const failed = worthShowing(results, whole && answers === 'exercise');
  diagnosis.examine(answers === 'exercise' ? failed : []);
  for (const result of failed) {
    const { exercise, snapshot } = result;
    const file = shownPath(workspace, exercise.lesson.files[answers]);
    // Trouble with the whole file is no more this exercise's than any other's.
    const shared = results.filter((other) => troubleOf(other) === troubleOf(result)).length > 1;
    const title = shared ? `Lesson ${exercise.lesson.folder}` : titleOf(exercise);
    const location = shared ? file : locationOf(exercise, snapshot, file);
    print(['', ...wrap(paint.bold(title), pageWidth()), paint.underline(location)]);
    print(failureView(result, file, pageWidth()));
    await diagnosis.printExplanation(result);
  }
  const count = (status: Status): number => results.filter(({ verdict }) => verdict.status === status).length;
  const tally = `${count('passed')} passed, ${count('failed')} failed, ${count('todo')} not started`;
  print(['', ...wrap(count('passed') === results.length ? paint.green(tally) : tally, pageWidth())]);
  await diagnosis.printTypeErrors(workspace);
}

/** The failures, less those that repeat a file's trouble and, if `skipUntouched`, those in lessons not yet begun. */
function worthShowing(results: readonly Result[], skipUntouched: boolean): Result[] {
  const seen = new Set<string>();
  return results.filter((result) => {
    const { exercise, verdict, snapshot } = result;
    if (verdict.status !== 'failed' || (skipUntouched && isStarter(exercise.lesson, snapshot))) return false;
    return !seen.has(troubleOf(result)) && seen.add(troubleOf(result));
  });
}

/** A text that is equal for the exercises of a file that fail before any test, and for the same reason. */
function troubleOf({
  exercise,
  verdict: {
    failures: [failure],
  },
}: Result): string {
  return failure && failure.test === undefined ? `${exercise.lesson.folder} ${failure.message}` : exercise.id;
}
