import MiniSearch from 'minisearch';
import type { SearchEntry } from './entries.ts';

const MAX_HITS = 20;
const EXCERPT = { before: 40, length: 170 };

export interface Hit extends SearchEntry {
  /** The words of the entry that matched, in lower case. */
  readonly terms: readonly string[];
}

/** Returns a function that finds the best entries for a query. Their `text` is cut to where it matched. */
export function searcher(entries: readonly SearchEntry[]): (query: string) => Hit[] {
  const index = new MiniSearch({
    fields: ['title', 'aliases', 'text'],
    // The number of an exercise is one word.
    tokenize: (text) => text.match(/\d+\.\d+|[\p{L}\p{N}]+/gu) ?? [],
    searchOptions: {
      combineWith: 'AND',
      boost: { title: 4, aliases: 1 },
      prefix: true,
      fuzzy: (term) => term.length > 4 && 0.2,
      boostDocument: (id: number) => weightOf(entries[id]),
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id, aliases: aliasesOf(entry) })));
  return (query) =>
    index
      .search(query)
      .slice(0, MAX_HITS)
      .map(({ id, terms }) => ({ ...entries[id], terms, text: excerpt(entries[id].text, terms) }));
}

/** Whoever looks for a word wants the lesson on it first, and the tasks and methods that mention it last. */
function weightOf({ path, title }: SearchEntry): number {
  if (/^\d+\.\d+ /.test(title) || /^api\/.*#/.test(path)) return 0.3;
  return /^(lessons|docs)\/[^#]+$/.test(path) ? 2.5 : 1;
}

/** Other words for an entry: the parts of a name such as `flatMap`, and those in the address of a docs page. */
function aliasesOf({ path, title }: SearchEntry): string {
  const names = title.match(/[a-z]+(?:[A-Z][a-z]+)+/g) ?? [];
  const folder = /^docs\/([^/]+)\/$/.exec(path)?.[1] ?? '';
  return [...names.flatMap((name) => name.split(/(?=[A-Z])/)), folder].join(' ');
}

function excerpt(text: string, terms: readonly string[]): string {
  const positions = terms.map((term) => text.toLowerCase().indexOf(term)).filter((position) => position >= 0);
  const first = positions.length > 0 ? Math.min(...positions) : 0;
  const start = first > EXCERPT.before ? text.lastIndexOf(' ', first - EXCERPT.before) + 1 : 0;
  const space = text.indexOf(' ', start + EXCERPT.length);
  const end = space < 0 ? text.length : space;
  return (start > 0 ? '… ' : '') + text.slice(start, end) + (end < text.length ? ' …' : '');
}
