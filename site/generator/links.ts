import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Catalogue } from '../../course/catalogue/catalogue.ts';
import { packageRoot, shownPath } from '../../course/catalogue/workspace.ts';
import type { ResolveLink } from './markdown.ts';
import { lessonPath, linkFrom } from './paths.ts';

/** Turns links between the Markdown files into links between their pages. */
export function linkResolver({ workspace, lessons }: Catalogue): ResolveLink {
  function pathOf(file: string): string | undefined {
    const lesson = lessons.find(({ files }) => file === files.readme || file === dirname(files.readme));
    if (lesson) return lessonPath(lesson);
    // The docs belong to the package, though a lesson in a workspace links to them as if they lay beside it.
    const names = [packageRoot, workspace.root].map((root) => shownPath({ ...workspace, root }, file));
    if (names.includes('README.md')) return '';
    const doc = names.find((name) => /^docs($|\/[^/]+\.md$|\/images\/)/.test(name));
    if (!doc || !existsSync(resolve(packageRoot, doc))) return undefined;
    return doc === 'docs' ? 'docs/' : doc.replace(/\.md$/, '/');
  }

  return (href, origin) => {
    if (/^([a-z][a-z+]*:|\/\/)/i.test(href)) return href;
    const [file, fragment] = href.split('#');
    if (file === '') return href;
    const path = pathOf(resolve(dirname(origin.file), decodeURI(file)));
    // The home page is not the README, and has none of its headings.
    return path === undefined ? undefined : linkFrom(origin.path, path && fragment ? `${path}#${fragment}` : path);
  };
}
