// Lays what a verification expected beside what it saw, ready for a terminal or a page to draw.
import type { TimelineEvent, VerificationReport } from '../../reactor/testing/report.ts';

const ROWS_BEFORE = 6;
const ROWS_AFTER = 2;
/** Only this many events before the parting are aligned, since no more can be shown. */
const WINDOW = 40;

export interface TimelineRow {
  readonly expected?: TimelineEvent;
  readonly actual?: TimelineEvent;
  /** Virtual milliseconds since subscription. */
  readonly time?: number;
  readonly phase: 'before' | 'parting' | 'after';
}

export interface Timeline {
  /** How many of the actual events came before the first row. */
  readonly earlier: number;
  /** Exactly one is the `parting`. A side that it lacks had nothing more. */
  readonly rows: readonly TimelineRow[];
  /** Whether either side goes on after the last row. */
  readonly continues: boolean;
}

type Pair = Pick<TimelineRow, 'expected' | 'actual'>;

export function timelineOf({ expected, actual, omitted, partsAt }: VerificationReport): Timeline {
  const agreed = align(
    expected.slice(0, partsAt.expected).slice(-WINDOW),
    actual.slice(0, partsAt.actual).slice(-WINDOW),
  );
  const before = agreed.slice(-ROWS_BEFORE).map((pair) => rowOf(pair, 'before'));
  const remaining = Math.max(expected.length - partsAt.expected, actual.length - partsAt.actual, 1);
  const rest = Array.from({ length: Math.min(remaining, 1 + ROWS_AFTER) }, (_, offset) => {
    const pair = { expected: expected[partsAt.expected + offset], actual: actual[partsAt.actual + offset] };
    return rowOf(pair, offset === 0 ? 'parting' : 'after');
  });
  return {
    earlier: omitted + partsAt.actual - before.filter((row) => row.actual).length,
    rows: [...before, ...rest],
    continues: remaining > rest.length,
  };
}

/** An event as a learner would write it: `onNext(tea)`, `request(2)`. */
export function describeEvent({ kind, label }: TimelineEvent): string {
  if (kind === 'silence' || kind === 'step') return label;
  const signal = { subscribe: 'onSubscribe', next: 'onNext', error: 'onError', complete: 'onComplete' };
  if (kind === 'subscribe' || kind === 'complete') return `${signal[kind]}()`;
  return kind === 'cancel' ? 'cancel()' : `${kind === 'request' ? kind : signal[kind]}(${label})`;
}

/** A virtual time, briefly: `250ms`, `1.5s`, `5m10s`. */
export function describeTime(millis: number): string {
  if (millis < 1000) return `${millis}ms`;
  const parts = { h: Math.floor(millis / 3_600_000), m: Math.floor(millis / 60_000) % 60, s: (millis % 60_000) / 1000 };
  return Object.entries(parts)
    .map(([unit, amount]) => (amount > 0 ? `${amount}${unit}` : ''))
    .join('');
}

function rowOf(pair: Pair, phase: TimelineRow['phase']): TimelineRow {
  // Once they have parted, the script's clock says nothing about what happened.
  return { ...pair, phase, time: pair.actual?.time ?? (phase === 'after' ? undefined : pair.expected?.time) };
}

/** Pairs each expectation with the event that met it, from the parting backwards, since the start may be cut off. */
function align(expected: readonly TimelineEvent[], actual: readonly TimelineEvent[]): Pair[] {
  const pairs: Pair[] = [];
  const [wanted, seen] = [[...expected], [...actual]];
  while (wanted.length > 0 || seen.length > 0) {
    const [expectation, event] = [wanted.at(-1), seen.at(-1)];
    if (expectation && event && meets(event, expectation)) pairs.push({ expected: wanted.pop(), actual: seen.pop() });
    else if (event && (!expectation || standsAlone(event, expectation))) pairs.push({ actual: seen.pop() });
    else pairs.push({ expected: wanted.pop() });
  }
  return pairs.reverse();
}

function meets(event: TimelineEvent, expectation: TimelineEvent): boolean {
  return event.kind === expectation.kind || (expectation.kind === 'step' && event.kind === 'next');
}

/** Whether `event` came after `expectation` was met, with no expectation of its own. */
function standsAlone(event: TimelineEvent, expectation: TimelineEvent): boolean {
  if (expectation.kind === 'silence') return (event.time ?? 0) > (expectation.time ?? 0);
  return event.kind === 'request' || event.kind === 'cancel' || event.kind === 'next';
}
