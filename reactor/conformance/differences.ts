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

/** The kept cases that we do not match on purpose, because matching them would copy a defect. */
export const DIFFERENCES: readonly { readonly reason: string; readonly ids: readonly string[] }[] = [
  {
    reason:
      "When the openings end, Reactor's windowWhen completes but never cancels its source, which runs on for nobody. " +
      'Ours cancels it.',
    ids: [
      ...['flux-133', 'flux-994', 'flux-1281', 'flux-1855'],
      ...['chain-2607', 'chain-2781', 'chain-2792', 'chain-2884', 'chain-2899', 'chain-2971'],
    ],
  },
  {
    reason:
      "When the source completes, Reactor's sample emits the last value even if nothing was requested (rule 1.1). " +
      'Ours waits for a request.',
    ids: ['flux-1811', 'chain-2885', 'chain-2989'],
  },
];

/** Whether a kept case is among the {@link DIFFERENCES}. */
export function isListedDifference({ id }: Question): boolean {
  return DIFFERENCES.some(({ ids }) => ids.includes(id));
}
