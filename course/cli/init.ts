import { relative, resolve } from 'node:path';
import { install } from '../bootstrap/install.js';
import { codeOf, CourseError, messageOf, UsageError } from '../catalogue/errors.ts';
import { checkVacant, fillFolder } from '../packaging/new-folder.ts';
import { ownTarball } from '../packaging/tarball.ts';
import { workspaceFiles } from '../packaging/workspace-files.ts';
import { print, say, warn } from '../terminal/print.ts';

/** Makes a workspace in the folder `name`. */
export async function init(name: string, options: { install: boolean }): Promise<number> {
  if (name.trim() === '') throw new UsageError('Name a folder for the course, as in: fluxlings init my-course');
  const folder = resolve(name);
  try {
    checkVacant(folder);
    fillFolder(folder, workspaceFiles(ownTarball()));
  } catch (thrown) {
    if (!(thrown instanceof CourseError) && !codeOf(thrown)) throw thrown;
    throw new CourseError(`No course was made in ${folder}. ${messageOf(thrown)}`);
  }
  say(`Made a course in ${folder}.`);
  if (options.install && !install(folder)) {
    warn("The course is complete, but its dependencies could not be installed. 'npm start' will try again.");
  }
  const way = relative('', folder) === '' ? [] : [`  cd ${/^[\w./\\:-]+$/.test(name) ? name : `"${name}"`}`];
  print(['', 'To begin:', ...way, '  npm start']);
  return 0;
}
