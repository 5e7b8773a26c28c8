import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../course/catalogue/read-text.ts';
import { packageRoot } from '../../course/catalogue/workspace.ts';
import { html, type Html } from '../generator/html.ts';
import type { Article, Markdown } from '../generator/markdown.ts';
import { pager, sidebar } from '../generator/navigation.ts';
import { searchEntries } from '../generator/outline.ts';
import { linkFrom } from '../generator/paths.ts';
import type { Link, Page, Section } from '../generator/section.ts';

const FOLDER = join(packageRoot, 'docs');
const INDEX = 'docs/';

type Doc = Article & Link & { readonly summary: string };

/** A page for each Markdown file in docs/, and a list of them. */
export const docs: Section = {
  link: { label: 'Docs', path: INDEX },
  async build({ markdown }) {
    const all = await Promise.all(namesInOrder().map((name) => readDoc(name, markdown)));
    return {
      pages: [indexPage(all), ...all.map((doc) => docPage(doc, all))],
      search: all.flatMap(({ passages, path, label }) => searchEntries(passages, path, `Docs: ${label}`)),
      files: Object.fromEntries(
        filesIn('images').map((name) => [`${INDEX}images/${name}`, readFileSync(join(FOLDER, 'images', name))]),
      ),
    };
  },
};

function filesIn(subfolder: string): string[] {
  const folder = join(FOLDER, subfolder);
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries.flatMap((entry) => (entry.isFile() ? [entry.name] : [])).sort();
}

/** In the order in which the README last mentions them, which is that of its table of pages. The rest follow. */
function namesInOrder(): string[] {
  const readme = readText(join(packageRoot, 'README.md'));
  const rank = (name: string): number =>
    readme.includes(INDEX + name) ? readme.lastIndexOf(INDEX + name) : readme.length;
  return filesIn('')
    .filter((name) => name.endsWith('.md'))
    .sort((one, other) => rank(one) - rank(other));
}

async function readDoc(name: string, markdown: Markdown): Promise<Doc> {
  const file = join(FOLDER, name);
  const path = INDEX + name.replace(/\.md$/, '/');
  const article = await markdown.article(readText(file), { file, path });
  const [first] = article.passages;
  const headings = article.passages.filter(({ level }) => level === 2).map(({ heading }) => heading);
  const summary = /^.*?\.(?= |$)/.exec(first?.paragraphs[0] ?? '')?.[0] ?? headings.join(' · ');
  return { ...article, path, label: first?.heading ?? name, summary };
}

function docPage({ path, label, summary, body, passages }: Doc, all: readonly Doc[]): Page {
  return {
    path,
    title: label,
    description: summary,
    sidebar: sidebar('Docs', all, path, passages),
    body: html`<article class="prose">${body}</article>
      ${pager(all, path)}`,
  };
}

function indexPage(all: readonly Doc[]): Page {
  const card = ({ path, label, summary }: Doc): Html =>
    html`<li>
      <a class="card" href="${linkFrom(INDEX, path)}"><strong>${label}</strong> <span>${summary}</span></a>
    </li>`;
  return {
    path: INDEX,
    title: 'Docs',
    description: 'The manual of Fluxlings.',
    sidebar: sidebar('Docs', all, INDEX),
    body: html`<div class="prose"><h1>Docs</h1></div>
      <ul class="cards">
        ${all.map(card)}
      </ul>`,
  };
}
