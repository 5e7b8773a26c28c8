import { IllegalArgumentError } from './errors.ts';
import { describeValue } from './format.ts';
import type { Source } from './source.ts';

/** What `name`, `tag` and `checkpoint` attach to a source. */
export interface Label {
  readonly name?: string;
  /** What a checkpoint is called. Unlike a name, it does not carry down the chain. */
  readonly step?: string;
  readonly tag?: readonly [key: string, value: string];
}

type Labelled = Source<unknown> & { readonly label?: Label; readonly upstream?: Labelled };

/** Returns the text of a label, or throws if it is not a string. */
export function checkLabel(text: string, operator: string): string {
  if (typeof text === 'string') return text;
  throw new IllegalArgumentError(`${operator} needs a string, but got ${describeValue(text)}.`);
}

/** The same source, with a label on it. */
export function labelled<T>(upstream: Source<T>, label: Label): Source<T> {
  const source = { upstream, label, subscribe: upstream.subscribe.bind(upstream) };
  return source;
}

/** Returns `source`, which now inherits the labels of `upstream`. A `Lifted` does so by itself. */
export function below<T>(upstream: Source<unknown>, source: Source<T>): Source<T> {
  return Object.assign(source, { upstream });
}

/** The labels on a source and on those above it, nearest first. */
export function labelsOf(source: Source<unknown>): Label[] {
  const labels: Label[] = [];
  for (let step: Labelled | undefined = source; step !== undefined; step = step.upstream) {
    if (step.label) labels.push(step.label);
  }
  return labels;
}

/** The nearest name given to a source, if any. */
export function nameOf(source: Source<unknown>): string | undefined {
  return labelsOf(source).find((label) => label.name !== undefined)?.name ?? (source as Labelled).label?.step;
}
