import type { Operator } from './operators.ts';

/** The families in the order in which they are met, by the names of their files in reactor/facade. */
const TITLES: Readonly<Record<string, string>> = {
  creating: 'Creating',
  generating: 'Generating',
  transforming: 'Transforming',
  filtering: 'Filtering',
  aggregating: 'Aggregating',
  flattening: 'Flattening and merging',
  combining: 'Combining',
  sequencing: 'One after another',
  timing: 'Time',
  buffering: 'Buffers',
  batching: 'Windows and groups',
  backpressure: 'Backpressure',
  recovering: 'Errors, repeats and resources',
  observing: 'Side effects and context',
  sharing: 'Sharing',
  threading: 'Workers and rates',
  interop: 'Converting',
};

export interface Family {
  readonly id: string;
  readonly title: string;
  /** By name, with Flux's before Mono's. */
  readonly operators: readonly Operator[];
}

export function familiesOf(operators: readonly Operator[]): Family[] {
  const sorted = operators.toSorted((one, other) => one.name.localeCompare(other.name, 'en'));
  return [...new Set([...Object.keys(TITLES), ...operators.map(({ family }) => family)])]
    .map((id) => ({ id, title: TITLES[id] ?? id, operators: sorted.filter(({ family }) => family === id) }))
    .filter((family) => family.operators.length > 0);
}
