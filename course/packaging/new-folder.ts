// Fills a new or empty folder, wholly or not at all.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf, CourseError } from '../catalogue/errors.ts';
import type { Files } from './workspace-files.ts';

/** Throws unless `folder` is missing or empty. */
export function checkVacant(folder: string): void {
  try {
    if (readdirSync(folder).length > 0) throw new CourseError('It is not empty. Name a new or empty folder.');
  } catch (thrown) {
    if (codeOf(thrown) === 'ENOTDIR') throw new CourseError('A file is in the way. Name a new or empty folder.');
    if (codeOf(thrown) !== 'ENOENT') throw thrown;
  }
}

/** Writes `files` into `folder`. If that fails, it removes what it made, and nothing else. */
export function fillFolder(folder: string, files: Files): void {
  checkVacant(folder);
  const made: string[] = [];
  try {
    for (const [path, contents] of Object.entries(files)) {
      const file = join(folder, path);
      const outermost = mkdirSync(dirname(file), { recursive: true });
      made.push(outermost ?? file);
      writeFileSync(file, contents);
    }
  } catch (thrown) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw thrown;
  }
}
