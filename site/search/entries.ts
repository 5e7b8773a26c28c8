/** Something that search can find. */
export interface SearchEntry {
  /** From the site's root, perhaps with a fragment. */
  readonly path: string;
  readonly title: string;
  /** Where it belongs: `Lesson 3: Flux`, `Operator`. */
  readonly context: string;
  /** Plain text. */
  readonly text: string;
}

/** The file that holds every entry. */
export const SEARCH_FILE = 'assets/search.json';
