// Finds the lessons that teach an operator, from what they say and what their solutions use.
import { existsSync } from 'node:fs';
import type { Lesson } from '../../course/catalogue/catalogue.ts';
import { readText } from '../../course/catalogue/read-text.ts';
import type { Operator } from './operators.ts';

const MOST_LESSONS = 3;
/** An operator that both classes have is taught for one of them where that class gets this share of the mentions. */
const FAIR_SHARE = 0.25;

export interface LessonText {
  readonly lesson: Lesson;
  readonly prose: string;
  /** Its TypeScript examples and its solutions. */
  readonly code: string;
}

export function lessonTexts(lessons: readonly Lesson[]): LessonText[] {
  return lessons.map((lesson) => {
    const { readme, solution } = lesson.files;
    const text = readText(readme);
    const examples = text.match(/^```ts[\s\S]*?^```/gm) ?? [];
    const code = [...examples, existsSync(solution) ? readText(solution) : ''].join('\n');
    return { lesson, prose: text.replace(/^```[\s\S]*?^```/gm, ''), code };
  });
}

/** The first lesson to explain `operator`, and those that dwell on it most, in the order of the course. */
export function lessonsTeaching({ kind, name, isStatic }: Operator, texts: readonly LessonText[]): Lesson[] {
  const count = (text: string, pattern: string): number => text.match(new RegExp(pattern, 'g'))?.length ?? 0;
  const scored = texts.map(({ lesson, prose, code }) => ({
    lesson,
    explained: count(prose, `\`(${kind}\\.|\\.)?${name}[\`(]`),
    used: count(code, `${isStatic ? kind : '(?<!\\b(Flux|Mono|console|Retry|Schedulers|Math|sink))'}\\.${name}[(<]`),
    share: count(prose + code, `\\b${kind}\\b`) / count(prose + code, '\\b(Flux|Mono)\\b'),
  }));
  const fair = scored.filter(({ share, used }) => share >= FAIR_SHARE || (isStatic && used > 0));
  const candidates =
    [
      fair.filter(({ explained, used }) => explained > 0 && used > 0),
      scored.filter(({ explained, used }) => explained > 0 && used > 0),
      fair.filter(({ explained, used }) => explained + used > 0),
      scored.filter(({ explained }) => explained > 0),
    ].find((list) => list.length > 0) ?? [];
  const byWeight = (list: typeof scored): typeof scored =>
    list.toSorted((one, other) => other.explained - one.explained);
  // Whichever class it uses, the lesson that says most about an operator is about that operator.
  const [fullest] = byWeight(scored.filter(({ explained, used }) => explained > 0 && used > 0));
  const weighty = byWeight(candidates).filter(({ explained }) => explained >= (fullest?.explained ?? 0) / 2);
  const chosen = [...new Set([candidates[0], fullest, ...weighty])].filter(Boolean).slice(0, MOST_LESSONS);
  return scored.filter((each) => chosen.includes(each)).map(({ lesson }) => lesson);
}

/** The lesson that teaches most of `operators`, for those of them that none teaches. */
export function nearestLesson(operators: readonly Operator[], texts: readonly LessonText[]): Lesson | undefined {
  const votes = operators.flatMap((operator) => lessonsTeaching(operator, texts));
  const tally = (lesson: Lesson): number => votes.filter((vote) => vote === lesson).length;
  return votes.toSorted((one, other) => tally(other) - tally(one))[0];
}
