// Brings back the files of a lesson that the learner is not meant to edit, and has deleted.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LessonName } from '../catalogue/catalogue.ts';
import { packageRoot, shownPath, type Workspace } from '../catalogue/workspace.ts';
import { writeOrExplain } from './files.ts';

const COURSE_FILES = ['README.md', 'exercise.test.ts', 'demo.ts'];

/** Overwrites nothing. Returns a sentence for each file that was missing. */
export function recoverLostFiles(workspace: Workspace, lessons: readonly LessonName[]): string[] {
  return lessons
    .flatMap(({ folder }) => COURSE_FILES.map((name) => join(workspace.lessons, folder, name)))
    .filter((file) => !existsSync(file))
    .map((file) => {
      const path = shownPath(workspace, file);
      const original = fromPackage(path) ?? fromGit(workspace, path);
      if (!original) return `${path} is missing, and there is no copy here. Take it from a fresh download.`;
      writeOrExplain(file, original, `${path} could not be put back`);
      return `Put back ${path}.`;
    });
}

/** An installed package has the lessons too. In a clone this is the very file that has gone. */
function fromPackage(path: string): Buffer | undefined {
  const file = join(packageRoot, path);
  return existsSync(file) ? readFileSync(file) : undefined;
}

/** From the last commit or, if the deletion has been committed, the one before that. */
function fromGit({ root }: Workspace, path: string): Buffer | undefined {
  const git = (...args: string[]): Buffer | undefined => {
    const { status, stdout } = spawnSync('git', args, { cwd: root, windowsHide: true });
    return status === 0 ? stdout : undefined;
  };
  const deletion = (): string => String(git('rev-list', '-1', 'HEAD', '--', path)).trim();
  return git('show', `HEAD:./${path}`) ?? git('show', `${deletion()}~1:./${path}`);
}
