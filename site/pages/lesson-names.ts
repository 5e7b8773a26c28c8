import type { Lesson } from '../../course/catalogue/catalogue.ts';

/** A title such as `Mono: one value, none, or an error`, in its two parts. The second may be empty. */
export function titleOf(lesson: Lesson): { name: string; tagline: string } {
  const [name, ...rest] = lesson.title.replaceAll('`', '').split(': ');
  return { name, tagline: rest.join(': ') };
}

/** The value of `data-exercises`, from which site/work/marks.ts shows progress. */
export function browserExercises({ exercises }: Lesson): string {
  return exercises.flatMap(({ name, needsNode }) => (needsNode ? [] : name)).join(' ');
}
