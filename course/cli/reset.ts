import { createInterface } from 'node:readline';
import { UsageError } from '../catalogue/errors.ts';
import { exercisesOf, findTarget, type Target } from '../catalogue/names.ts';
import { recoverLostFiles } from '../progress/lost-files.ts';
import { needsReset, reset as resetFiles } from '../progress/reset.ts';
import { describeTarget } from '../terminal/course-view.ts';
import { say } from '../terminal/print.ts';
import { chooseExercise, openCatalogue, openCourse, type Course } from './course.ts';

export async function reset(name: string | undefined, { all, yes }: { all?: boolean; yes?: boolean }): Promise<number> {
  if (all && name !== undefined) throw new UsageError(`Give either '${name}' or --all, not both.`);
  const { workspace, lessons, broken } = openCatalogue();
  recoverLostFiles(workspace, [...lessons, ...broken]).forEach(say);
  const course = openCourse();
  const targets = all ? course.catalogue.lessons.map((lesson) => ({ lesson })) : [await targetOf(course, name)];
  const what = all ? 'every lesson' : describeTarget(targets[0]);

  if (!needsReset(targets)) {
    say(`Nothing to reset: ${what} is as it was at the start.`);
    if (!all && name === undefined) say('To reset something else, name an exercise or a lesson, or add --all.');
    return 0;
  }
  if (!yes && !(await confirm(`Reset ${what}? Your version is kept in a backup. [y/N] `))) {
    say('Your answers are as they were.');
    return 1;
  }
  const backup = resetFiles(course.catalogue.workspace, targets);
  for (const exercise of targets.flatMap(exercisesOf)) course.progress.forget(exercise);
  course.progress.save();
  say(`Reset ${what}.`);
  if (backup) say(`Backup: ${backup}`);
  return 0;
}

async function targetOf(course: Course, name: string | undefined): Promise<Target> {
  if (name !== undefined) return findTarget(course.catalogue, name);
  const exercise = await chooseExercise(course, name);
  return { lesson: exercise.lesson, exercise };
}

async function confirm(question: string): Promise<boolean> {
  const prompt = createInterface({ input: process.stdin, output: process.stdout, prompt: question });
  prompt.prompt();
  const { value: answer } = await prompt[Symbol.asyncIterator]().next();
  prompt.close();
  if (answer === undefined || !process.stdin.isTTY) say('');
  if (answer === undefined && !process.stdin.isTTY) {
    throw new UsageError('No answer was reset, because there is no terminal to ask on. Add --yes to go ahead.');
  }
  return /^y(es)?$/i.test(answer?.trim() ?? '');
}
