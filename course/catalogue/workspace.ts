// Two roots: the package, where this code lives, and the workspace, where the learner's files do. In a clone they are one.
import { existsSync } from 'node:fs';
import { dirname, extname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError } from './errors.ts';

const thisFile = fileURLToPath(import.meta.url);

export interface Workspace {
  readonly root: string;
  /** The folder of lessons, which the learner edits. */
  readonly lessons: string;
  /** The workspace's own folder of solutions, or else the package's. */
  readonly solutions: string;
  /** Where progress and backups go. */
  readonly state: string;
}

/** The file of one of this package's modules, such as `reactor/index`: its source, or its compiled form in a build. */
export function moduleFile(name: string): string {
  return join(dirname(thisFile), '..', '..', name + extname(thisFile));
}

/** The folder of this package's `package.json`. */
export const packageRoot: string = nearestWith('package.json', dirname(thisFile)) ?? dirname(thisFile);

/** Whether this is a clone, and not a build. */
export const runsFromSource: boolean = extname(thisFile) === '.ts';

/** The files behind the names that lessons import. */
export const LIBRARY_FILES: Readonly<Record<string, string>> = {
  'fluxlings/util/node': moduleFile('util/node/index'),
  'fluxlings/util': moduleFile('util/index'),
  'fluxlings/testing': moduleFile('reactor/testing/index'),
  fluxlings: moduleFile('reactor/index'),
};

/** The TypeScript source of a file of the library, which a build ships too. */
export function sourceFile(file: string): string {
  return runsFromSource ? file : join(packageRoot, relative(join(packageRoot, 'dist'), file)).replace(/\.js$/, '.ts');
}

/** The workspace that `folder` is in. */
export function findWorkspace(folder: string = process.cwd()): Workspace {
  const root = nearestWith('lessons', resolve(folder));
  if (!root)
    throw new UsageError(
      `There is no lessons folder in ${folder} or above it. Change to your course's folder, or make one with 'fluxlings init'.`,
    );
  const solutions = join(existsSync(join(root, 'solutions')) ? root : packageRoot, 'solutions');
  return { root, lessons: join(root, 'lessons'), solutions, state: join(root, '.fluxlings') };
}

/** `file` as the learner is shown it: from the workspace, with forward slashes. */
export function shownPath(workspace: Workspace, file: string): string {
  return relative(workspace.root, file).split(sep).join('/');
}

function nearestWith(entry: string, folder: string): string | undefined {
  if (existsSync(join(folder, entry))) return folder;
  return dirname(folder) === folder ? undefined : nearestWith(entry, dirname(folder));
}
