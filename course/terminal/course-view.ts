import type { Catalogue, Exercise, Lesson } from '../catalogue/catalogue.ts';
import { CourseError } from '../catalogue/errors.ts';
import type { Target } from '../catalogue/names.ts';
import { readText } from '../catalogue/read-text.ts';
import type { Status } from '../engine/verdict.ts';
import { excerptOf } from '../text/declarations.ts';
import { counted } from '../text/words.ts';
import { codeView } from './markdown.ts';
import { clip, MARKS, pad, paint, paragraphs, wrap } from './text.ts';

const BAR_WIDTH = 40;

export type StatusOf = (exercise: Exercise) => Status;

/** `███░░░ 12/200`, within `width`. */
export function progressBar(done: number, total: number, width: number): string {
  const count = ` ${done}/${total}`;
  const room = Math.max(Math.min(width - count.length, BAR_WIDTH), 0);
  // Any progress shows, and the bar is full only at the end.
  const filled = Math.min(done === 0 ? 0 : Math.max(Math.floor((room * done) / total), 1), room);
  return paint.green('█'.repeat(filled)) + paint.dim('░'.repeat(room - filled)) + count;
}

export function titleOf({ label, name }: Exercise): string {
  return `${label} ${name}`;
}

export function describeTarget({ lesson, exercise }: Target): string {
  return exercise ? titleOf(exercise) : `lesson ${lesson.folder}`;
}

/** A lesson on one line, with a mark for each exercise where there is room. */
export function lessonLine(lesson: Lesson, statusOf: StatusOf, width: number): string {
  const statuses = lesson.exercises.map(statusOf);
  const tally = `${statuses.filter((status) => status === 'passed').length}/${statuses.length}`.padStart(5);
  const room = Math.min(width - tally.length - 1, 26);
  const fits = room + tally.length + statuses.length + 3 <= width;
  const marks = fits ? `  ${statuses.map((status) => MARKS[status]).join('')}` : '';
  return `${pad(paint.bold(clip(lesson.folder, room)), room)} ${tally}${marks}`;
}

export function exerciseLine(exercise: Exercise, status: Status, width: number): string {
  return `${MARKS[status]} ${clip(titleOf(exercise), width - 2)}`;
}

export function solutionOf(exercise: Exercise): string {
  const code = excerptOf(readText(exercise.lesson.files.solution), exercise.name);
  if (!code)
    throw new CourseError(`The solution of ${exercise.lesson.folder} has no function called ${exercise.name}.`);
  return code;
}

export function solutionView(exercise: Exercise, code: string, width: number): string[] {
  return paragraphs(wrap(paint.bold(`Solution to ${titleOf(exercise)}`), width), codeView(code, width));
}

export function endingView({ exercises, lessons }: Catalogue, width: number): string[] {
  const marbles = `──${paint.green('●')}──${paint.green('●')}──${paint.green('●')}──${paint.bold('|')}`;
  const summary = `You have finished the course: ${counted(exercises.length, 'exercise')} in ${counted(lessons.length, 'lesson')}, all passing.`;
  const onward =
    'The names and the behaviour that you have learnt are those of Project Reactor, so they hold on the JVM too. ' +
    'Compare your answers with the solutions, or reset a lesson to take it again.';
  return paragraphs([`${marbles} ${paint.bold('onComplete()')}`], wrap(summary, width), wrap(onward, width));
}
