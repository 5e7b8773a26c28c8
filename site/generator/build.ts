import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Catalogue } from '../../course/catalogue/catalogue.ts';
import { SEARCH_FILE } from '../search/entries.ts';
import { bundle } from './bundle.ts';
import { loadHighlighter } from './highlight.ts';
import { LOGO } from './icons.ts';
import { layout } from './layout.ts';
import { linkResolver } from './links.ts';
import { Markdown } from './markdown.ts';
import type { Contribution, Section } from './section.ts';

/** Builds the site in place of `output`, and says how many pages it has. If it fails, the old site stays. */
export async function buildSite(catalogue: Catalogue, sections: readonly Section[], output: string): Promise<number> {
  await mkdir(dirname(output), { recursive: true });
  const scratch = await mkdtemp(join(dirname(output), '.build-'));
  try {
    const folder = join(scratch, 'dist');
    const pages = await generate(catalogue, sections, folder);
    await rm(output, { recursive: true, force: true });
    await rename(folder, output);
    return pages;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function generate(catalogue: Catalogue, sections: readonly Section[], folder: string): Promise<number> {
  const [highlight] = await Promise.all([loadHighlighter(), bundle(sections, join(folder, 'assets'))]);
  const drawDiagram = sections.find((section) => section.drawDiagram)?.drawDiagram;
  const site = { catalogue, folder, markdown: new Markdown(highlight, linkResolver(catalogue), drawDiagram) };
  const parts: Contribution[] = [];
  for (const section of sections) parts.push((await section.build?.(site)) ?? {});

  const links = sections.flatMap(({ link }) => link ?? []);
  const pages = parts.flatMap((part) => part.pages ?? []);
  const files: [string, string | Uint8Array][] = [
    ...pages.map((page): [string, string] => [`${page.path}index.html`, layout(page, links)]),
    ...parts.flatMap((part) => Object.entries(part.files ?? {})),
    [SEARCH_FILE, JSON.stringify(parts.flatMap((part) => part.search ?? []))],
    ['assets/icon.svg', LOGO.markup],
  ];
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    // Two files with one path would otherwise hide each other.
    await writeFile(join(folder, path), content, { flag: 'wx' });
  }
  return pages.length;
}
