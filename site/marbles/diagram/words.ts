// The text alternative of a diagram.
import type { TracedSignal } from '../trace.ts';
import type { Outline, Row } from './rows.ts';
import { timeText } from './text.ts';

const SHORTCUTS = { fused: 'fused: polled by the next stage', called: 'read without a request' } as const;

export const REFUSED = 'refused or held below: used no demand';

export function signalText({ kind, text, refused }: TracedSignal): string {
  const amount = text === '∞' ? 'unbounded' : text;
  const texts = {
    subscribe: 'subscribed',
    request: `request(${amount})`,
    next: refused ? `value ${text} (${REFUSED})` : `value ${text}`,
    error: `error (${text})`,
  };
  return kind === 'cancel' || kind === 'complete' ? kind : texts[kind];
}

/** What is worth knowing about a row, apart from its code. */
export function noteOn(row: Row, { rows }: Outline): string {
  const ends = rows.filter(({ consumer }) => !consumer);
  const shortcut = row.lanes.every((lane) => lane.shortcut === row.lanes[0].shortcut) && row.lanes[0].shortcut;
  const notes = [
    row.consumer && row.role === 'inner' && 'inner',
    shortcut && SHORTCUTS[shortcut],
    !row.consumer && ends.length > 1 && `subscription ${ends.indexOf(row) + 1}`,
  ];
  return notes.filter(Boolean).join(', ');
}

/** All that happens on a row, such as `At 0 ms: subscribed, request(1). At 1 s: value 7 on parallel-1.` */
export function storyOf(row: Row, { signals }: Outline): string {
  const instants = new Map<number, string[]>();
  let worker = 'main';
  for (const signal of signals.filter((each) => each.row === row)) {
    const text = signalText(signal) + (signal.worker === worker ? '' : ` on ${signal.worker}`);
    instants.set(signal.time, [...(instants.get(signal.time) ?? []), text]);
    worker = signal.worker;
  }
  return [...instants].map(([time, texts]) => `At ${timeText(time)}: ${texts.join(', ')}.`).join(' ');
}

/** What the last subscriber gets, in a sentence. */
export function summaryOf({ rows, signals }: Outline): string {
  const received = signals.filter(({ row, kind }) => row === rows.at(-1) && !['subscribe', 'request'].includes(kind));
  const texts = received.slice(0, 12).map((signal) => `${signalText(signal)} at ${timeText(signal.time)}`);
  return `The last lane has ${texts.join(', ') || 'no values and no ending'}${received.length > 12 ? ', and more' : ''}.`;
}
