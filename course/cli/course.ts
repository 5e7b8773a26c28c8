// What every command starts from.
import { loadCatalogue, type Catalogue, type Exercise } from '../catalogue/catalogue.ts';
import { CourseError } from '../catalogue/errors.ts';
import { findTarget } from '../catalogue/names.ts';
import { nodeChecker } from '../checking/node-checker.ts';
import { currentSeed, judgeExercises, type Answers, type Result } from '../checking/trials.ts';
import { Progress } from '../progress/progress.ts';
import { clearStatus, showMeter, warn } from '../terminal/print.ts';

export interface Course {
  readonly catalogue: Catalogue;
  readonly progress: Progress;
}

export function openCatalogue(): Catalogue {
  currentSeed();
  const catalogue = loadCatalogue();
  if (catalogue.lessons.length + catalogue.broken.length > 0) return catalogue;
  throw new CourseError(`There are no lessons in ${catalogue.workspace.lessons}. Each is a folder such as 01-mono.`);
}

export function openCourse(): Course {
  const catalogue = openCatalogue();
  return { catalogue, progress: new Progress(catalogue, warn) };
}

/** Names the lessons that a command about the whole course has to leave out. */
export function brokenLessonWarnings({ broken }: Catalogue): string[] {
  return broken.map(({ folder, problem }) => `Lesson ${folder} is left out: ${problem}`);
}

/** Judges `exercises` under a progress meter, and passes each result to `onResult` as it comes. */
export async function judgeAll(
  exercises: readonly Exercise[],
  answers: Answers,
  onResult: (result: Result) => void,
): Promise<Result[]> {
  const checker = nodeChecker();
  const results: Result[] = [];
  try {
    if (exercises.length > 0) showMeter(0, exercises.length);
    for await (const result of judgeExercises(checker, exercises, { answers })) {
      results.push(result);
      onResult(result);
      showMeter(results.length, exercises.length);
    }
  } finally {
    clearStatus();
    checker.close();
  }
  return results;
}

/** Brings progress up to date with the files, within `scope`. Returns the results of what had to be judged. */
export async function refresh({ catalogue, progress }: Course, scope = catalogue.exercises): Promise<Result[]> {
  const outdated = progress.outdated().filter((exercise) => scope.includes(exercise));
  const results = await judgeAll(outdated, 'exercise', (result) => progress.record(result));
  progress.save();
  return results;
}

/** The exercise that `name` means. For a lesson, or no name, that is the one that the learner is working on. */
export async function chooseExercise(course: Course, name: string | undefined): Promise<Exercise> {
  const { catalogue, progress } = course;
  const target = name === undefined ? undefined : findTarget(catalogue, name);
  if (target?.exercise) return target.exercise;
  const scope = target?.lesson.exercises ?? catalogue.exercises;
  await refresh(course, scope);
  const shown = scope.filter((exercise) => exercise === progress.lastShown());
  const exercise = progress.firstUnfinished([...shown, ...scope]) ?? shown[0] ?? scope.at(-1);
  if (!exercise) throw new CourseError(brokenLessonWarnings(catalogue).join('\n'));
  return exercise;
}
