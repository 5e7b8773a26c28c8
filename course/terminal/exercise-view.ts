import type { Exercise } from '../catalogue/catalogue.ts';
import type { Result } from '../checking/trials.ts';
import { counted } from '../text/words.ts';
import { titleOf } from './course-view.ts';
import { failureView, locationOf } from './failure-view.ts';
import { markdownView } from './markdown.ts';
import { MARKS, paint, paragraphs, wrap } from './text.ts';

/** Any narrower, and a lesson's summary would push its first task off the screen. */
const ROOM_FOR_SUMMARY = 60;

/** Which exercise it is, where it is and what it asks for. At the start of a lesson, also what to read first. */
export function taskView(exercise: Exercise, result: Result | undefined, file: string, width: number): string[] {
  const { lesson } = exercise;
  const opening = exercise === lesson.exercises[0] && result?.verdict.status === 'todo';
  const introduction = [
    ...wrap(paint.bold(`Lesson ${lesson.number}: ${lesson.title.replaceAll('`', '')}`), width),
    ...(width >= ROOM_FOR_SUMMARY ? markdownView(lesson.summary, width) : []),
    `Read ${paint.underline(file.replace(/exercise\.ts$/, 'README.md'))}`,
  ];
  const heading = [
    ...wrap(paint.bold(titleOf(exercise)), width),
    paint.underline(locationOf(exercise, result?.snapshot, file)),
  ];
  return paragraphs(opening ? introduction : [], heading, markdownView(exercise.text, width));
}

export function verdictView(result: Result, file: string, width: number, explanation?: string): string[] {
  const { status, testsPassed, failures } = result.verdict;
  if (status === 'failed') return failureView(result, file, width, explanation);
  if (status === 'todo') return wrap(paint.yellow(failures[0].message), width, `${MARKS.failed} `);
  return wrap(paint.green(`Passed ${counted(testsPassed, 'test')}.`), width, `${MARKS.passed} `);
}
