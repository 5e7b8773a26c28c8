// Finds the lesson or exercise that a learner means.
import { distance } from 'fastest-levenshtein';
import type { BrokenLesson, Catalogue, Exercise, Lesson } from './catalogue.ts';
import { CourseError, UsageError } from './errors.ts';

const MAX_SUGGESTIONS = 3;

/** A lesson, or one exercise of it. */
export interface Target {
  readonly lesson: Lesson;
  readonly exercise?: Exercise;
}

/** Takes `3`, `03-flux`, `FLUX`, a path, `3.2`, a function's name, or a part of a lesson's name that fits only one. */
export function findTarget(catalogue: Catalogue, given: string): Target {
  const name = normalise(given);
  const numbered = /^(.+)\.(\d+)$/.exec(name);
  if (numbered) return numberedExercise(findTarget(catalogue, numbered[1]).lesson, Number(numbered[2]));

  const lessons = [...catalogue.lessons, ...catalogue.broken];
  const bare = name.replace(/^0+(?=\d)/, '');
  const matches = [
    lessons.filter(({ number, slug }) => [`${number}`, slug, `${number}-${slug}`].some((key) => fold(key) === bare)),
    catalogue.exercises.filter((exercise) => fold(exercise.name) === name),
    lessons.filter(({ slug }) => /[a-z]/.test(name) && slug.toLowerCase().includes(name)),
  ].find((found) => found.length > 0);

  if (!matches) throw new UsageError(`No lesson or exercise is called '${given}'. ${suggest(catalogue, name)}`);
  if (matches.length > 1) throw new UsageError(`'${given}' is ambiguous. Did you mean ${anyOf(matches.map(nameOf))}?`);
  const [match] = matches;
  if ('problem' in match) throw new CourseError(`Lesson ${match.folder} cannot be used: ${match.problem}`);
  return 'lesson' in match ? { lesson: match.lesson, exercise: match } : { lesson: match };
}

/** The exercises that `target` stands for. */
export function exercisesOf(target: Target): readonly Exercise[] {
  return target.exercise ? [target.exercise] : target.lesson.exercises;
}

function numberedExercise(lesson: Lesson, position: number): Target {
  const exercise = lesson.exercises[position - 1];
  if (exercise) return { lesson, exercise };
  const { number, exercises } = lesson;
  throw new UsageError(
    `There is no exercise ${number}.${position}. Lesson ${number} has ${number}.1 to ${number}.${exercises.length}.`,
  );
}

/** Reduces a path to the lesson's folder. */
function normalise(given: string): string {
  const parts = given
    .trim()
    .split(/[\\/]+/)
    .filter(Boolean);
  return fold(parts.findLast((part) => /^\d+-/.test(part)) ?? parts.at(-1) ?? '');
}

function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_]+/g, '-');
}

function suggest({ lessons, exercises }: Catalogue, name: string): string {
  const gap = (candidate: Lesson | Exercise): number => {
    if ('lesson' in candidate) return distance(name, fold(candidate.name));
    return Math.min(distance(name, candidate.slug), distance(name, candidate.folder));
  };
  const scored = /^\d+$/.test(name)
    ? lessons.map((lesson) => ({ candidate: lesson, score: Math.abs(lesson.number - Number(name)) }))
    : [...lessons, ...exercises].map((candidate) => ({ candidate, score: gap(candidate) }));
  const best = Math.min(...scored.map(({ score }) => score));
  const nearest = scored.filter(({ score }) => score === best).map(({ candidate }) => nameOf(candidate));
  const question = nearest.length > 0 ? `Did you mean ${anyOf(nearest.slice(0, MAX_SUGGESTIONS))}? ` : '';
  return `${question}'npm run list' shows them all.`;
}

function nameOf(item: Lesson | BrokenLesson | Exercise): string {
  return 'lesson' in item ? `${item.label} (${item.name})` : item.folder;
}

function anyOf(names: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
}
