import type { Token } from 'markdown-it';
import type { SearchEntry } from '../search/entries.ts';

/** A heading, and the plain text from it to the next. */
export interface Passage {
  readonly level: number;
  readonly id: string;
  readonly heading: string;
  readonly paragraphs: string[];
}

/** Gives each heading the anchor that GitHub would, so that the same links work in both places. */
export function outline(tokens: readonly Token[]): Passage[] {
  const passages: Passage[] = [];
  const uses = new Map<string, number>();
  let folded = false;
  for (const [index, token] of tokens.entries()) {
    // Hints are left out, so that a search gives none away.
    if (token.type === 'html_block') folded = token.content.includes('<details');
    if (token.type !== 'inline' || folded) continue;
    const opening = tokens[index - 1];
    if (opening.type !== 'heading_open') {
      passages.at(-1)?.paragraphs.push(plainText(token));
      continue;
    }
    const heading = plainText(token);
    const slug = slugOf(heading);
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    const id = earlier > 0 ? `${slug}-${earlier}` : slug;
    opening.attrSet('id', id);
    passages.push({ level: Number(opening.tag.slice(1)), id, heading, paragraphs: [] });
  }
  return passages;
}

/** An entry for each passage of the page at `path`. */
export function searchEntries(passages: readonly Passage[], path: string, context: string): SearchEntry[] {
  return passages.map(({ level, id, heading, paragraphs }) => ({
    path: level === 1 ? path : `${path}#${id}`,
    title: heading,
    context,
    text: paragraphs.join(' '),
  }));
}

function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

function plainText({ children }: Token): string {
  const textOf = ({ type, content }: Token): string =>
    type === 'softbreak' ? ' ' : type === 'html_inline' ? '' : content;
  return (children ?? []).map(textOf).join('');
}
