import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../catalogue/workspace.ts';

/** The Markdown files, other than lessons, whose examples are checked. */
export function manualFiles(): string[] {
  const pages = readdirSync(join(packageRoot, 'docs')).filter((name) => name.endsWith('.md'));
  return [join(packageRoot, 'README.md'), ...pages.map((name) => join(packageRoot, 'docs', name))];
}
