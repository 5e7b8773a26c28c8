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
    fields: ['title', 'text'],
    searchOptions: {
      combineWith: 'AND',
      boost: { title: 4 },
      prefix: true,
      fuzzy: (term) => term.length > 4 && 0.2,
      // Whoever looks for a word wants its explanation before the tasks that use it.
      boostDocument: (id: number) => (/^\d+\.\d+ /.test(entries[id].title) ? 0.5 : 1),
    },
  });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return (query) =>
    index
      .search(query)
      .slice(0, MAX_HITS)
      .map(({ id, terms }) => ({ ...entries[id], terms, text: excerpt(entries[id].text, terms) }));
}

function excerpt(text: string, terms: readonly string[]): string {
  const positions = terms.map((term) => text.toLowerCase().indexOf(term)).filter((position) => position >= 0);
  const first = positions.length > 0 ? Math.min(...positions) : 0;
  const start = first > EXCERPT.before ? text.lastIndexOf(' ', first - EXCERPT.before) + 1 : 0;
  const space = text.indexOf(' ', start + EXCERPT.length);
  const end = space < 0 ? text.length : space;
  return (start > 0 ? '… ' : '') + text.slice(start, end) + (end < text.length ? ' …' : '');
}
