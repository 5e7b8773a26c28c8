// A path names a place from the site's root: `''` is the home page, and `lessons/01-mono/` a lesson.
import { posix } from 'node:path';
import type { LessonName } from '../../course/catalogue/catalogue.ts';

/** The URL of `target` on the page at `path`. It is relative, so that the site works under any sub-path. */
export function linkFrom(path: string, target: string): string {
  const [file, fragment] = target.split('#');
  const relative = posix.relative(`/${path}`, `/${file}`) || '.';
  const isFolder = file === '' || file.endsWith('/');
  return relative + (isFolder ? '/' : '') + (fragment ? `#${fragment}` : '');
}

export function lessonPath({ folder }: LessonName): string {
  return `lessons/${folder}/`;
}

/** The entry of a class, or of one of its methods, in the API reference. */
export function apiPath(className: string, member?: string): string {
  return `api/classes/fluxlings.${className}.html${member ? `#${member.toLowerCase()}` : ''}`;
}
