// The states of watch mode. Each has a page and the keys that act on it, from which the footer is made too.
import type { Exercise } from '../catalogue/catalogue.ts';
import { exercisesOf, type Target } from '../catalogue/names.ts';
import { recoverLostFiles } from '../progress/lost-files.ts';
import { needsReset, reset } from '../progress/reset.ts';
import { describeTarget, solutionOf, solutionView } from '../terminal/course-view.ts';
import { paint, paragraphs, wrap } from '../terminal/text.ts';
import { exercisePage, listPage } from './pages.ts';
import type { Saves } from './saves.ts';
import type { Page } from './screen.ts';
import type { Session } from './session.ts';

export interface Binding {
  /** As Node names them. */
  readonly keys: readonly string[];
  /** The key and its action, as the footer has them. */
  readonly label?: readonly [key: string, action: string];
  run(): unknown;
}

export interface Mode {
  content(width: number): Pick<Page, 'body' | 'focus'>;
  bindings(): readonly Binding[];
}

/** What a mode can ask of watch mode as a whole. */
export interface Controls {
  readonly session: Session;
  readonly saves: Saves;
  /** Without a mode, goes back to the exercise. */
  show(mode?: Mode): void;
  demo(exercise: Exercise): Promise<void>;
  quit(): void;
}

function letter(key: string, action: string, run: () => unknown): Binding {
  return { keys: [key], label: [key, action], run };
}

function back(controls: Controls, ...keys: string[]): Binding {
  return { keys: ['escape', 'q', ...keys], label: ['esc', 'back'], run: () => controls.show() };
}

export function exerciseMode(controls: Controls): Mode {
  const { session } = controls;
  let hintedAt: { result: Session['result'] } | undefined;
  const hint = (exercise: Exercise): void => {
    session.progress.revealHint(exercise);
    session.progress.save();
    hintedAt = { result: session.result };
    controls.show();
  };
  return {
    content: (width) => exercisePage(session, hintedAt !== undefined && hintedAt.result === session.result, width),
    bindings() {
      const { exercise } = session;
      const list = letter('l', 'list', () => controls.show(listMode(controls)));
      const always = [letter('c', 'check all', () => session.checkAll()), letter('q', 'quit', controls.quit)];
      if (!exercise) return [list, ...always];
      return [
        letter('h', 'hint', () => hint(exercise)),
        list,
        letter('n', 'next', () => session.skip()),
        letter('d', 'demo', () => controls.demo(exercise)),
        letter('s', 'solution', () => controls.show(solutionMode(controls, exercise))),
        letter('r', 'reset', () => controls.show(resetMode(controls, exercise))),
        ...always,
      ];
    },
  };
}

function listMode(controls: Controls): Mode {
  const { session } = controls;
  const { exercises, lessons } = session.catalogue;
  let selected = session.exercise ?? exercises[0];
  const step = (by: number): void => void (selected = exercises[exercises.indexOf(selected) + by] ?? selected);
  const leap = (by: number): void =>
    void (selected = lessons[lessons.indexOf(selected.lesson) + by]?.exercises[0] ?? selected);
  const open = (): Promise<void> => {
    session.notices = [];
    controls.show();
    return session.open(selected);
  };
  return {
    content: (width) => listPage(session, selected, width),
    bindings: () => [
      { keys: ['up', 'k'], label: ['↑↓', 'exercise'], run: () => step(-1) },
      { keys: ['down', 'j'], run: () => step(1) },
      { keys: ['left', 'pageup'], label: ['←→', 'lesson'], run: () => leap(-1) },
      { keys: ['right', 'pagedown'], run: () => leap(1) },
      { keys: ['return', 'enter'], label: ['enter', 'go there'], run: open },
      back(controls, 'l'),
    ],
  };
}

function solutionMode(controls: Controls, exercise: Exercise): Mode {
  const code = solutionOf(exercise);
  return {
    content: (width) => ({ body: solutionView(exercise, code, width) }),
    bindings: () => [back(controls, 's', 'return')],
  };
}

function resetMode(controls: Controls, exercise: Exercise, wholeLesson: boolean = false): Mode {
  const { session } = controls;
  const { lesson } = exercise;
  const target: Target = wholeLesson ? { lesson } : { lesson, exercise };
  const what = describeTarget(target);
  const confirm = (): unknown => {
    controls.show();
    session.notices = [];
    for (const text of recoverLostFiles(session.catalogue.workspace, [lesson])) session.notify('warning', text);
    if (!needsReset([target])) {
      session.notify('good', `Nothing to reset: ${what} is as it was at the start.`);
      return session.open(exercise);
    }
    const backup = reset(session.catalogue.workspace, [target]);
    for (const each of exercisesOf(target)) session.progress.forget(each);
    controls.saves.accept(lesson);
    session.notify('good', `Reset ${what}.${backup ? ` Backup:\n${backup}` : ''}`);
    return session.open(exercisesOf(target)[0]);
  };
  const details = `${wholeLesson ? '' : 'The rest of the file stays as it is. '}Your version is kept in a backup.`;
  const toggle = (): void => controls.show(resetMode(controls, exercise, !wholeLesson));
  return {
    content: (width) => ({ body: paragraphs(wrap(paint.bold(`Reset ${what}?`), width), wrap(details, width)) }),
    bindings: () => [
      letter('y', 'yes', confirm),
      { ...back(controls, 'n', 'return'), label: ['n', 'no'] },
      letter('a', wholeLesson ? 'only this exercise' : 'the whole lesson instead', toggle),
    ],
  };
}
