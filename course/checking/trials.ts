// From a lesson's files to verdicts.
import { problemWith, type Exercise, type Lesson } from '../catalogue/catalogue.ts';
import { messageOf, UsageError } from '../catalogue/errors.ts';
import { readText } from '../catalogue/read-text.ts';
import type { MistakeSources } from '../diagnosis/mistakes.ts';
import type { Checker } from '../engine/checker.ts';
import { parseSeed, verdictOf, type Trial, type Verdict } from '../engine/verdict.ts';
import { excerptOf } from '../text/declarations.ts';

/** Which of a lesson's files holds the answers to judge. */
export type Answers = 'exercise' | 'solution' | 'starter';

/** A lesson's texts as they were at one moment, or why they could not be read. */
export type Snapshot = { readonly suite: string; readonly answers: string } | { readonly problem: string };

export interface Result {
  readonly exercise: Exercise;
  readonly verdict: Verdict;
  /** What was judged. */
  readonly snapshot: Snapshot;
}

export function currentSeed(): number {
  try {
    return parseSeed(process.env.FLUXLINGS_SEED);
  } catch (thrown) {
    throw new UsageError(messageOf(thrown));
  }
}

export function snapshotOf(lesson: Lesson, answers: Answers = 'exercise'): Snapshot {
  try {
    return { answers: readText(lesson.files[answers]), suite: readText(lesson.files.suite) };
  } catch (thrown) {
    return { problem: answers === 'exercise' ? problemWith(lesson, thrown) : messageOf(thrown) };
  }
}

/** Whether the learner has yet to change anything in the lesson. */
export function isStarter(lesson: Lesson, snapshot: Snapshot): boolean {
  const starter = snapshotOf(lesson, 'starter');
  return 'answers' in snapshot && 'answers' in starter && snapshot.answers === starter.answers;
}

/** Whether the exercise's function is still as the starter has it. */
export function isUntouched({ exercise: { lesson, name }, snapshot }: Result): boolean {
  const starter = snapshotOf(lesson, 'starter');
  if ('problem' in snapshot || 'problem' in starter) return false;
  return excerptOf(snapshot.answers, name) === excerptOf(starter.answers, name);
}

/** The trial of `exercise`, unless its files could not be read. */
export function trialOf(exercise: Exercise, snapshot: Snapshot): Trial | undefined {
  return 'problem' in snapshot ? undefined : { ...snapshot, exercise: exercise.name, seed: currentSeed() };
}

export function mistakeSourcesOf({ files }: Lesson): MistakeSources {
  const [suite, solution, mistakes] = [files.suite, files.solution, files.mistakes].map(readText);
  return { suite, solution, mistakes, seed: currentSeed() };
}

/** Judges `exercises` in order, reading each lesson's files once. */
export async function* judgeExercises(
  checker: Checker,
  exercises: readonly Exercise[],
  { answers, signal }: { answers?: Answers; signal?: AbortSignal } = {},
): AsyncGenerator<Result> {
  const snapshots = new Map<Lesson, Snapshot>();
  const jobs = exercises.map((exercise) => {
    const snapshot = snapshots.get(exercise.lesson) ?? snapshotOf(exercise.lesson, answers);
    snapshots.set(exercise.lesson, snapshot);
    return { exercise, snapshot };
  });
  const verdicts = checker.judge(
    jobs.flatMap(({ exercise, snapshot }) => trialOf(exercise, snapshot) ?? []),
    signal,
  );
  try {
    for (const { exercise, snapshot } of jobs) {
      const verdict: Verdict | undefined =
        'problem' in snapshot
          ? verdictOf(exercise.name, [{ kind: 'file', message: snapshot.problem }])
          : (await verdicts.next()).value;
      if (!verdict || signal?.aborted) return;
      yield { exercise, verdict, snapshot };
    }
  } finally {
    await verdicts.return(undefined);
  }
}
