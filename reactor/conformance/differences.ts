import type { Question } from './case.ts';

const RULE_BREAKERS = [
  // Emits beyond demand.
  /\.sampleFirst\(/,
  // Goes on emitting after cancel.
  /FluxSink\.OverflowStrategy\.(DROP|ERROR)/,
];

/** Whether Reactor may break the Reactive Streams rules here. The rules win, so new recordings leave these out. */
export function mayBreakTheRules({ pipeline }: Question): boolean {
  return RULE_BREAKERS.some((kind) => kind.test(pipeline));
}
