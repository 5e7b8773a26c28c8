import { labelsOf, nameOf } from './core/labels.ts';
import type { Publisher } from './core/protocol.ts';
import { sourceOf } from './core/source-of.ts';

/** What `name` and `tag` have said about a publisher. */
export interface Scannable {
  /** The nearest name at or above the publisher, or else `Flux` or `Mono`. */
  name(): string;
  /** Every tag at or above the publisher, from the source downwards. */
  tags(): [key: string, value: string][];
  /** The tags by key. Of two with one key, the lower in the chain wins. */
  tagsDeduplicated(): Map<string, string>;
}

/** Reads the name and the tags of a publisher. */
export const Scannable = {
  /** The labels of `publisher`. */
  from(publisher: Publisher<unknown>): Scannable {
    const source = sourceOf(publisher, 'Scannable.from');
    const tags = (): [string, string][] =>
      labelsOf(source)
        .flatMap(({ tag }): [string, string][] => (tag ? [[...tag]] : []))
        .reverse();
    return { name: () => nameOf(source) ?? String(publisher), tags, tagsDeduplicated: () => new Map(tags()) };
  },
};
