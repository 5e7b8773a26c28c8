// What watch mode shows.
import stringWidth from 'string-width';
import type { Exercise } from '../catalogue/catalogue.ts';
import { shownPath } from '../catalogue/workspace.ts';
import { endingView, exerciseLine, lessonLine, progressBar } from '../terminal/course-view.ts';
import { taskView, verdictView } from '../terminal/exercise-view.ts';
import { hintsView, typeProblemsView } from '../terminal/failure-view.ts';
import { MARKS, paint, paragraphs, wrap } from '../terminal/text.ts';
import type { Page } from './screen.ts';
import type { Notice, Session } from './session.ts';

type Content = Pick<Page, 'body' | 'focus'>;

export function headerView({ catalogue, progress, sweep, checking }: Session, width: number): string {
  if (sweep?.total) return `Checking ${progressBar(sweep.done, sweep.total, width - 'Checking '.length)}`;
  const name = width >= 60 ? `${paint.bold('Fluxlings')} ` : '';
  const activity = ' checking…';
  const bar = progressBar(progress.countPassed(), catalogue.exercises.length, width - stringWidth(name + activity));
  return name + bar + (checking ? paint.dim(activity) : '');
}

/** Lays out `key action` pairs on as few lines as fit. */
export function keysView(keys: readonly (readonly [key: string, action: string])[], width: number): string[] {
  const lines: string[] = [];
  for (const [key, action] of keys) {
    const item = `${paint.bold(key)} ${paint.dim(action)}`;
    const longer = `${lines.at(-1)}  ${item}`;
    if (lines.length > 0 && stringWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(item);
  }
  return lines;
}

/** The task, its verdict and its hints. When they do not all fit, the newest hint or else the failure stays in view. */
export function exercisePage(session: Session, hintAskedFor: boolean, width: number): Content {
  const { catalogue, exercise, result, progress } = session;
  const notices = session.notices.flatMap((notice) => noticeView(notice, width));
  if (!exercise) return { body: paragraphs(notices, session.sweep ? [] : endingView(catalogue, width)) };

  const file = shownPath(catalogue.workspace, exercise.lesson.files.exercise);
  const task = paragraphs(notices, taskView(exercise, result, file, width));
  const verdict = paragraphs(
    result ? verdictView(result, file, width, session.explanation) : [],
    typeProblemsView(session.typeProblems, file, width),
  );
  const hints = hintsView(exercise, progress.hintsShown(exercise), width);
  const body = paragraphs(task, verdict, hints);
  if (hintAskedFor) return { body, focus: [body.length - 1, body.length - 1] };
  const troubled = result?.verdict.status === 'failed' && notices.length === 0 && session.edited;
  return { body, focus: troubled ? [task.length + 1, task.length + verdict.length] : undefined };
}

/** Every lesson, with the exercises of the one that `selected` is in. */
export function listPage({ catalogue, progress }: Session, selected: Exercise, width: number): Content {
  const body: string[] = [];
  let focus: Page['focus'];
  for (const lesson of catalogue.lessons) {
    const first = body.length;
    body.push(lessonLine(lesson, (exercise) => progress.statusOf(exercise), width));
    if (lesson !== selected.lesson) continue;
    for (const exercise of lesson.exercises) {
      const line = exerciseLine(exercise, progress.statusOf(exercise), width - 2);
      if (exercise === selected)
        focus = [Math.max(body.length - 2, 0), Math.max(body.length, first + lesson.exercises.length)];
      body.push(exercise === selected ? `${paint.cyan('▶')} ${paint.bold(line)}` : `  ${line}`);
    }
  }
  return { body, focus };
}

function noticeView({ tone, text }: Notice, width: number): string[] {
  if (tone === 'good') return wrap(paint.green(text), width, `${MARKS.passed} `);
  return wrap(paint.yellow(text), width, `${paint.yellow('!')} `);
}
