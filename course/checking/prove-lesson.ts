// Proves that a lesson is fit to ship. It never looks at the learner's exercise.ts.
import { existsSync } from 'node:fs';
import type { Lesson } from '../catalogue/catalogue.ts';
import { messageOf } from '../catalogue/errors.ts';
import { readText } from '../catalogue/read-text.ts';
import { behaviourOf, mistakeTrial } from '../diagnosis/mistakes.ts';
import type { Checker } from '../engine/checker.ts';
import type { Outline, Trial, Verdict } from '../engine/verdict.ts';
import { nodeChecker } from './node-checker.ts';
import { mistakeSourcesOf } from './trials.ts';

const MIN_MISTAKES = 2;
const MIN_HINTS = 2;

export interface Audit {
  /** What must be put right. */
  readonly problems: string[];
  /** What makes the lesson less helpful: mistakes that the suite cannot tell apart, or that have to be stopped. */
  readonly warnings: string[];
}

/** The lesson's problems. None means that each starter fails, each solution passes and each mistake is rejected. */
export async function proveLesson(lesson: Lesson): Promise<string[]> {
  return (await auditLesson(lesson)).problems;
}

/** The lesson's problems and warnings, from one run. */
export async function auditLesson(lesson: Lesson): Promise<Audit> {
  const audit: Audit = { problems: [], warnings: [] };
  const checker = nodeChecker();
  try {
    await examine(checker, lesson, audit);
  } catch (thrown) {
    audit.problems.push(messageOf(thrown));
  } finally {
    checker.close();
  }
  return audit;
}

async function examine(checker: Checker, lesson: Lesson, audit: Audit): Promise<void> {
  const sources = mistakeSourcesOf(lesson);
  const starter = readText(lesson.files.starter);
  const outline = await checker.outline(mistakeTrial(sources, '', 0));
  audit.problems.push(...formProblems(lesson, outline));

  const { suite, seed, solution } = sources;
  const plan = lesson.exercises.map(({ name, label }) => {
    const mistakes = (outline.explanations[name] ?? []).map((_, index) => mistakeTrial(sources, name, index));
    const own = [solution, starter].map((answers): Trial => ({ exercise: name, suite, answers, seed }));
    return { title: `${label} ${name}`, trials: [...own, ...mistakes] };
  });
  const verdicts: Verdict[] = [];
  for await (const verdict of checker.judge(plan.flatMap(({ trials }) => trials))) verdicts.push(verdict);
  for (const { title, trials } of plan) {
    const { problems, warnings } = weigh(verdicts.splice(0, trials.length));
    audit.problems.push(...problems.map((problem) => `${title}: ${problem}`));
    audit.warnings.push(...warnings.map((warning) => `${title}: ${warning}`));
  }
}

function weigh([solution, starter, ...mistakes]: readonly Verdict[]): Audit {
  const problems = solution.failures.map(
    ({ test, message }) => `the solution fails '${test ?? 'to load'}': ${message}`,
  );
  const warnings: string[] = [];
  const wrongAnswers = new Map([['the starter', starter]]);
  mistakes.forEach((verdict, index) => {
    const title = `mistake ${index + 1}`;
    wrongAnswers.set(title, verdict);
    if (verdict.status === 'todo') problems.push(`${title} calls todo().`);
    const twin = mistakes.findIndex((other) => behaviourOf(other) === behaviourOf(verdict));
    if (twin < index) warnings.push(`${title} behaves just like mistake ${twin + 1}, so it is never explained.`);
  });
  for (const [title, { status, failures }] of wrongAnswers) {
    if (status === 'passed') problems.push(`${title} passes every test.`);
    for (const { kind, message } of failures) {
      if (kind === 'file') problems.push(`${title} never reaches the tests: ${message}`);
      if (kind === 'runaway') warnings.push(`${title} has to be stopped, which costs seconds: ${message}`);
    }
  }
  return { problems, warnings };
}

function formProblems(lesson: Lesson, { described, exported, explanations }: Outline): string[] {
  const names = lesson.exercises.map(({ name }) => name);
  const strangers = (where: string, found: readonly string[]): string[] =>
    found
      .filter((name) => !names.includes(name))
      .map((name) => `${where} has '${name}', which is no task in README.md.`);
  const problems = [
    ...strangers('exercise.test.ts', described),
    ...strangers('mistakes.ts', Object.keys(explanations)),
    ...strangers(
      'The solution',
      exported.filter((name) => /^[a-z]/.test(name)),
    ),
  ];
  if (!existsSync(lesson.files.demo)) problems.push('demo.ts is missing.');
  lesson.exercises.forEach(({ label, name, text, hints }, index) => {
    const need = (met: boolean, problem: string): unknown => met || problems.push(`${label} ${name}: ${problem}`);
    const mistakes = explanations[name] ?? [];
    need(label === `${lesson.number}.${index + 1}`, `it should be numbered ${lesson.number}.${index + 1}.`);
    need(names.indexOf(name) === index, 'an earlier task has the same name.');
    need(text !== '', 'the task has no text.');
    need(hints.length >= MIN_HINTS, `it needs ${MIN_HINTS} hints, and has ${hints.length}.`);
    need(mistakes.length >= MIN_MISTAKES, `it needs ${MIN_MISTAKES} mistakes, and has ${mistakes.length}.`);
    need(mistakes.every(Boolean), 'a mistake has no explanation.');
  });
  return problems;
}
