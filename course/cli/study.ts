// The commands that only show something: lesson, list, hint and solution.
import { exercisesOf, findTarget } from '../catalogue/names.ts';
import { runDemo } from '../checking/demo.ts';
import { exerciseLine, lessonLine, progressBar, solutionOf, solutionView, titleOf } from '../terminal/course-view.ts';
import { hintsView, indented } from '../terminal/failure-view.ts';
import { print, say, warn } from '../terminal/print.ts';
import { pageWidth, paint, paragraphs, wrap } from '../terminal/text.ts';
import { brokenLessonWarnings, chooseExercise, openCatalogue, openCourse, refresh } from './course.ts';

export async function lesson(name: string | undefined): Promise<number> {
  const catalogue = openCatalogue();
  const target = name === undefined ? await chooseExercise(openCourse(), name) : findTarget(catalogue, name);
  // Ctrl-C is the normal way to end a demo that stays up.
  const interrupt = new AbortController();
  process.removeAllListeners('SIGINT').on('SIGINT', () => interrupt.abort());
  return runDemo(catalogue.workspace, target.lesson, interrupt.signal);
}

export async function list(name: string | undefined, { all }: { all?: boolean }): Promise<number> {
  const course = openCourse();
  const { catalogue, progress } = course;
  const named = name === undefined ? undefined : findTarget(catalogue, name).lesson;
  if (!named) brokenLessonWarnings(catalogue).forEach(warn);
  const scope = named?.exercises ?? catalogue.exercises;
  await refresh(course, scope);

  const width = pageWidth();
  const next = progress.firstUnfinished(scope);
  for (const each of named ? [named] : catalogue.lessons) {
    print([lessonLine(each, (exercise) => progress.statusOf(exercise), width)]);
    if (!all && !named && each !== next?.lesson) continue;
    print(indented(each.exercises.map((exercise) => exerciseLine(exercise, progress.statusOf(exercise), width - 2))));
  }
  const footer = next ? `Next: ${titleOf(next)}` : 'All done.';
  print(['', progressBar(progress.countPassed(scope), scope.length, width), ...wrap(footer, width)]);
  return 0;
}

export async function hint(name: string | undefined): Promise<number> {
  const course = openCourse();
  const exercise = await chooseExercise(course, name);
  course.progress.revealHint(exercise);
  course.progress.save();
  const hints = course.progress.hintsShown(exercise);
  print([...paragraphs([paint.bold(titleOf(exercise))], hintsView(exercise, hints, pageWidth())), '']);
  const more = hints.length < exercise.hints.length;
  say(
    paint.dim(
      more ? `Another: npm run hint -- ${exercise.label}` : `The answer: npm run solution -- ${exercise.label}`,
    ),
  );
  return 0;
}

export async function solution(name: string | undefined): Promise<number> {
  const exercises =
    name === undefined ? [await chooseExercise(openCourse(), name)] : exercisesOf(findTarget(openCatalogue(), name));
  print(paragraphs(...exercises.map((exercise) => solutionView(exercise, solutionOf(exercise), pageWidth()))));
  return 0;
}
