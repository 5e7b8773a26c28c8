import type { Exercise } from '../catalogue/catalogue.ts';
import { CourseError } from '../catalogue/errors.ts';
import { findTarget, type Target } from '../catalogue/names.ts';
import { shownPath } from '../catalogue/workspace.ts';
import { Progress } from '../progress/progress.ts';
import { endingView, progressBar } from '../terminal/course-view.ts';
import { taskView, verdictView } from '../terminal/exercise-view.ts';
import { print, warn } from '../terminal/print.ts';
import { pageWidth, paint, paragraphs, wrap } from '../terminal/text.ts';
import { brokenLessonWarnings, judgeAll, openCatalogue, refresh, type Course } from './course.ts';
import { Diagnosis } from './diagnosis.ts';

export async function start(name: string | undefined, { poll }: { poll?: boolean }): Promise<number> {
  const catalogue = openCatalogue();
  const target = name === undefined ? undefined : findTarget(catalogue, name);
  const warnings = brokenLessonWarnings(catalogue);
  if (catalogue.exercises.length === 0) throw new CourseError(warnings.join('\n'));

  if (!process.stdin.isTTY || !process.stdout.isTTY || process.env.TERM === 'dumb') {
    warnings.forEach(warn);
    return checkOnce({ catalogue, progress: new Progress(catalogue, warn) }, target);
  }
  const { watchMode } = await import('../watch/watch-mode.ts');
  await watchMode(catalogue, { target, poll, warnings });
  return 0;
}

/** What watch mode would show first, for a pipe. */
async function checkOnce(course: Course, target: Target | undefined): Promise<number> {
  const { catalogue, progress } = course;
  const fresh = await refresh(course);
  const exercise: Exercise | undefined =
    target?.exercise ?? progress.firstUnfinished(target?.lesson.exercises) ?? target?.lesson.exercises[0];
  const width = pageWidth();
  const bar = (): string[] => [progressBar(progress.countPassed(), catalogue.exercises.length, width)];
  if (!exercise) {
    print(paragraphs(bar(), endingView(catalogue, width)));
    return 0;
  }

  const result =
    fresh.find((each) => each.exercise === exercise) ??
    (await judgeAll([exercise], 'exercise', (each) => progress.record(each)))[0];
  progress.setLastShown(exercise);
  progress.save();
  const file = shownPath(catalogue.workspace, exercise.lesson.files.exercise);
  const diagnosis = new Diagnosis();
  diagnosis.examine([result]);
  print(paragraphs(bar(), taskView(exercise, result, file, width), verdictView(result, file, width)));
  await diagnosis.printExplanation(result);
  await diagnosis.printTypeErrors(catalogue.workspace);
  print(['', ...wrap(paint.dim('Checked once. In a terminal, npm start checks each time you save.'), width)]);
  return result.verdict.status === 'passed' ? 0 : 1;
}
