import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { watch } from 'chokidar';
import type { Lesson } from '../catalogue/catalogue.ts';

const POLL_MILLIS = 150;
/** Even with events, a slow poll catches any that get lost. */
const BACKSTOP_MILLIS = 2000;
/** How long an editor may take between emptying or removing a file and writing it again. */
const SETTLE_MILLIS = 80;

export interface Saves {
  /** Takes a lesson's file as it now is for no save, because the change was our own. */
  accept(lesson: Lesson): void;
  stop(): void;
}

/** Calls `onSave` whenever the contents of a lesson's exercise file change, however the editor saves. */
export function watchSaves(lessons: readonly Lesson[], poll: boolean, onSave: (lesson: Lesson) => void): Saves {
  const known = new Map(lessons.map((lesson) => [lesson, contentsOf(lesson)]));
  const settling = new Map<Lesson, NodeJS.Timeout>();

  function look(lesson: Lesson, settled: boolean): void {
    const contents = contentsOf(lesson);
    if (contents === known.get(lesson)) return;
    if (contents === '' && !settled) return void (settling.has(lesson) || lookAgain(lesson));
    known.set(lesson, contents);
    onSave(lesson);
  }

  function lookAgain(lesson: Lesson): void {
    clearTimeout(settling.get(lesson));
    const afterwards = (): void => void (settling.delete(lesson), look(lesson, true));
    settling.set(lesson, setTimeout(afterwards, SETTLE_MILLIS));
  }

  const sweep = setInterval(
    () => lessons.forEach((lesson) => look(lesson, false)),
    poll ? POLL_MILLIS : BACKSTOP_MILLIS,
  );
  const byFile = new Map(lessons.map((lesson) => [lesson.files.exercise, lesson]));
  // Folders are watched, as an atomic save replaces the file.
  const watcher = poll
    ? undefined
    : watch([...byFile.keys()].map(dirname), { depth: 0, ignoreInitial: true, atomic: false });
  watcher?.on('all', (_event, path) => {
    const lesson = byFile.get(path);
    if (!lesson) return;
    look(lesson, false);
    // The watcher reports only the first of several changes in quick succession.
    lookAgain(lesson);
  });
  // If the system has no watches to spare, the sweep still finds each save.
  watcher?.on('error', () => {});

  return {
    accept: (lesson) => void known.set(lesson, contentsOf(lesson)),
    stop() {
      clearInterval(sweep);
      settling.forEach((timer) => clearTimeout(timer));
      void watcher?.close();
    },
  };
}

function contentsOf(lesson: Lesson): string {
  try {
    return readFileSync(lesson.files.exercise, 'latin1');
  } catch {
    return '';
  }
}
