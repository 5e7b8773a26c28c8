// The lessons of a workspace. Order, titles, tasks and hints all come from the folders.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseReadme, type Task } from '../text/readme.ts';
import { codeOf, messageOf } from './errors.ts';
import { readText } from './read-text.ts';
import { findWorkspace, type Workspace } from './workspace.ts';

/** What a lesson is called, which is known even if nothing in its folder can be read. */
export interface LessonName {
  /** `03-flux` */
  readonly folder: string;
  readonly number: number;
  /** `flux` */
  readonly slug: string;
}

export interface Lesson extends LessonName {
  readonly title: string;
  readonly summary: string;
  readonly exercises: readonly Exercise[];
  /** Absolute paths. */
  readonly files: Readonly<
    Record<'readme' | 'exercise' | 'suite' | 'demo' | 'solution' | 'mistakes' | 'starter', string>
  >;
}

export interface Exercise extends Task {
  /** `03.2` */
  readonly id: string;
  readonly lesson: Lesson;
}

export interface BrokenLesson extends LessonName {
  readonly problem: string;
}

export interface Catalogue {
  readonly workspace: Workspace;
  readonly lessons: readonly Lesson[];
  /** The exercises of all the lessons, in order. */
  readonly exercises: readonly Exercise[];
  /** The folders that could not be read as lessons. They do not get in the way of the rest. */
  readonly broken: readonly BrokenLesson[];
}

export function loadCatalogue(workspace: Workspace = findWorkspace()): Catalogue {
  const lessons: Lesson[] = [];
  const broken: BrokenLesson[] = [];
  for (const name of lessonNames(workspace)) {
    try {
      lessons.push(loadLesson(workspace, name));
    } catch (thrown) {
      broken.push({ ...name, problem: problemWith(name, thrown) });
    }
  }
  return { workspace, lessons, exercises: lessons.flatMap((lesson) => lesson.exercises), broken };
}

/** Why one of a lesson's own files could not be read and, if it has been deleted, how to get it back. */
export function problemWith({ number }: LessonName, thrown: unknown): string {
  const deleted = codeOf((thrown as Error).cause) === 'ENOENT';
  return messageOf(thrown) + (deleted ? ` Put it back, or run: npm run reset -- ${number}` : '');
}

/** A lesson whose folder has been deleted is still known by its solution, so the course cannot end without it. */
function lessonNames({ lessons, solutions }: Workspace): LessonName[] {
  const present = namesIn(lessons);
  const deleted = namesIn(solutions).filter(
    (name) => !present.some(({ slug, number }) => slug === name.slug || number === name.number),
  );
  return [...present, ...deleted].sort((one, other) => one.number - other.number || one.slug.localeCompare(other.slug));
}

function namesIn(folder: string): LessonName[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const match = /^(\d+)-([\w-]+)$/.exec(entry.name);
    return match && !entry.isFile() ? [{ folder: entry.name, number: Number(match[1]), slug: match[2] }] : [];
  });
}

function loadLesson(workspace: Workspace, name: LessonName): Lesson {
  const own = (file: string): string => join(workspace.lessons, name.folder, file);
  const reference = (file: string): string => join(workspace.solutions, name.folder, file);
  const files = {
    readme: own('README.md'),
    exercise: own('exercise.ts'),
    suite: own('exercise.test.ts'),
    demo: own('demo.ts'),
    solution: reference('exercise.ts'),
    mistakes: reference('mistakes.ts'),
    starter: reference('starter.txt'),
  };
  const { title, summary, tasks } = parseReadme(readText(files.readme));
  const exercises: Exercise[] = [];
  const lesson = { ...name, title, summary, exercises, files };
  const prefix = String(name.number).padStart(2, '0');
  exercises.push(...tasks.map((task, index) => ({ ...task, id: `${prefix}.${index + 1}`, lesson })));
  return lesson;
}
