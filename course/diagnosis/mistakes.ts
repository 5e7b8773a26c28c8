// Recognises a recorded mistake by what it does: the same tests fail, and each in the same way.
import type { Checker } from '../engine/checker.ts';
import type { Failure, Trial, Verdict } from '../engine/verdict.ts';

/** The texts that a lesson's mistakes run on. */
export interface MistakeSources {
  readonly suite: string;
  readonly solution: string;
  readonly mistakes: string;
  readonly seed: number;
}

export interface JudgedMistake {
  readonly explanation: string;
  readonly verdict: Verdict;
}

/** The trial of an exercise's mistake. The solution stands in for the rest of the file. */
export function mistakeTrial(sources: MistakeSources, exercise: string, index: number): Trial {
  const { suite, solution, mistakes, seed } = sources;
  return { exercise, suite, answers: solution, mistake: { source: mistakes, index }, seed };
}

/** Runs the recorded mistakes of each of `exercises`. The result holds for as long as the sources do, so keep it. */
export async function judgeMistakes(
  checker: Checker,
  sources: MistakeSources,
  exercises: readonly string[],
): Promise<JudgedMistake[]> {
  const { explanations } = await checker.outline(mistakeTrial(sources, '', 0));
  const recorded = exercises.flatMap((exercise) =>
    (explanations[exercise] ?? []).map((explanation, index) => ({
      explanation,
      trial: mistakeTrial(sources, exercise, index),
    })),
  );
  const judged: JudgedMistake[] = [];
  for await (const verdict of checker.judge(recorded.map(({ trial }) => trial))) {
    judged.push({ explanation: recorded[judged.length].explanation, verdict });
  }
  return judged;
}

/** Whether an answer with this verdict ran at all, and so has a behaviour that a mistake could share. */
export function mayBeMistake(verdict: Verdict): boolean {
  return verdict.status === 'failed' && verdict.failures.every((failure) => failure.test !== undefined);
}

/** The explanation of the first mistake that behaves as `verdict` says the learner's answer does. */
export function explain(verdict: Verdict, mistakes: readonly JudgedMistake[]): string | undefined {
  if (!mayBeMistake(verdict)) return undefined;
  const behaviour = behaviourOf(verdict);
  return mistakes.find((mistake) => behaviourOf(mistake.verdict) === behaviour)?.explanation;
}

/** A text that is equal for two answers that the suite cannot tell apart. */
export function behaviourOf({ exercise, failures }: Verdict): string {
  return JSON.stringify([exercise, failures.map(symptomsOf)]);
}

function symptomsOf({ kind, test, message, report, comparison }: Failure): unknown {
  // Whether time or memory runs out first is down to the machine.
  if (kind === 'runaway') return [test, kind];
  const signals = report?.actual.map((event) => [event.kind, steady(event.label), event.time]);
  return [test, steady(message), signals, comparison?.actual];
}

/** Leaves out what depends on the learner's choice of names, or differs from run to run. */
function steady(text: string): string {
  return text
    .replace(/\S+\.(\w+ is not (?:a function|iterable))/g, '$1')
    .replace(/(127\.0\.0\.1|localhost):\d+/g, '$1')
    .replace(/\d+\.\d{4,}/g, '#');
}
