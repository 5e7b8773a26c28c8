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
  // Saying that one row is left out would take that row's place.
  const shown = agreed.length > ROWS_BEFORE + 1 ? agreed.slice(-ROWS_BEFORE) : agreed;
  const before = shown.map((pair) => rowOf(pair, 'before'));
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
  switch (kind) {
    case 'subscribe':
      return 'onSubscribe()';
    case 'request':
      return `request(${label === 'unbounded' ? '∞' : label})`;
    case 'next':
      return `onNext(${label})`;
    case 'error':
      return `onError(${label})`;
    case 'complete':
      return 'onComplete()';
    case 'cancel':
      return 'cancel()';
    case 'silence':
      return `${inMillis(label)} of silence`;
    case 'step':
      return label.startsWith('thenAwait(') ? inMillis(label) : label;
  }
}

/** Writes Reactor's `0.3s` as the times beside it are written. */
function inMillis(label: string): string {
  return label.replace(/\b0\.\d+s/, (seconds) => describeTime(Math.round(Number.parseFloat(seconds) * 1000)));
}

/** A virtual time, briefly: `250ms`, `1.5s`, `5m10s`. */
export function describeTime(millis: number): string {
  if (millis < 1000) return `${millis}ms`;
  const parts = { h: Math.floor(millis / 3_600_000), m: Math.floor(millis / 60_000) % 60, s: (millis % 60_000) / 1000 };
  return Object.entries(parts)
    .map(([unit, amount]) => (amount > 0 ? `${amount}${unit}` : ''))
    .join('');
}

/** Each row's time, where it differs from the one before. A run in which no time passes shows none. */
export function timeLabels(rows: readonly TimelineRow[]): string[] {
  const timeless = rows.every(({ time, expected }) => !time && expected?.kind !== 'silence');
  let latest: number | undefined;
  return rows.map(({ time }) =>
    timeless || time === undefined || time === latest ? '' : describeTime((latest = time)),
  );
}

function rowOf(pair: Pair, phase: TimelineRow['phase']): TimelineRow {
  // The script's clock can be ahead of the signals that it has yet to check, so it dates only what has no signal.
  const dated = phase === 'parting' || (phase === 'before' && pair.expected?.kind === 'silence');
  return { ...pair, phase, time: pair.actual?.time ?? (dated ? pair.expected?.time : undefined) };
}

/** Pairs each expectation with the event that met it: the best-scoring alignment that keeps both in order. */
function align(expected: readonly TimelineEvent[], actual: readonly TimelineEvent[]): Pair[] {
  const best = Array.from({ length: expected.length + 1 }, () => new Array<number>(actual.length + 1).fill(0));
  const paired = (row: number, column: number): number =>
    fit(expected[row], actual[column]) + best[row + 1][column + 1];
  for (let row = expected.length - 1; row >= 0; row--) {
    for (let column = actual.length - 1; column >= 0; column--) {
      best[row][column] = Math.max(paired(row, column), best[row + 1][column], best[row][column + 1]);
    }
  }

  const pairs: Pair[] = [];
  let [row, column] = [0, 0];
  while (row < expected.length && column < actual.length) {
    const score = best[row][column];
    const [skipsExpected, skipsActual] = [best[row + 1][column] === score, best[row][column + 1] === score];
    const happenedFirst = expected[row].kind !== 'subscribe' && (actual[column].time ?? 0) <= (expected[row].time ?? 0);
    if (paired(row, column) === score) pairs.push({ expected: expected[row++], actual: actual[column++] });
    else if (skipsActual && (happenedFirst || !skipsExpected)) pairs.push({ actual: actual[column++] });
    else pairs.push({ expected: expected[row++] });
  }
  return [
    ...pairs,
    ...expected.slice(row).map((event) => ({ expected: event })),
    ...actual.slice(column).map((event) => ({ actual: event })),
  ];
}

/** How surely `event` is what met `expectation`. */
function fit(expectation: TimelineEvent, event: TimelineEvent): number {
  const { kind, label } = expectation;
  if (kind === event.kind && label === event.label) return 3;
  if (kind === event.kind && kind !== 'request') return 2;
  const waitsOrActs = /^(then(Await\(.*)?|recordWith)$/.test(label);
  return kind === 'step' && event.kind === 'next' && !waitsOrActs ? 1 : -Infinity;
}
