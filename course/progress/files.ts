import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { CourseError, messageOf } from '../catalogue/errors.ts';

/** Writes `file` whole or not at all, whatever cuts the process short. A link stays a link. */
export function writeAtomically(file: string, contents: string | Uint8Array): void {
  const target = existsSync(file) ? realpathSync(file) : file;
  const temporary = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, contents, { flush: true });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Writes atomically, or throws an error for the learner that starts with `problem`. */
export function writeOrExplain(file: string, contents: string | Uint8Array, problem: string): void {
  try {
    writeAtomically(file, contents);
  } catch (thrown) {
    throw new CourseError(`${problem}: ${messageOf(thrown)}`);
  }
}

/** A path that nothing has yet, made by `pathFor` from the time. */
export function freshPath(pathFor: (stamp: string) => string): string {
  const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
  for (let attempt = 1; ; attempt++) {
    const path = pathFor(attempt === 1 ? stamp : `${stamp}-${attempt}`);
    if (!existsSync(path)) return path;
  }
}
