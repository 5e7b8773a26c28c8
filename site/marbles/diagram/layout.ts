// Places the signals from left to right. Time takes them apart, and those of one instant are spread in their true order.
import { goesUpstream } from '../trace.ts';
import type { Row, RowSignal } from './rows.ts';
import { shortened, widthOf } from './text.ts';

export const MARBLE_RADIUS = 13;
/** Where time 0 is when the scale is fixed, and the room left after its end. */
export const MARGIN = { left: 44, right: 56 } as const;
const START = 20;
/** The room that a lesson has for a diagram. */
const WIDTH = { phone: 340, column: 700 } as const;
/** What the whole run and each column get when there is room, and the share of it that they get when there is none. */
const TIME_WIDTH = 560;
const PADDING = 10;
const LEAST_ROOM = 0.2;
const GAP = { betweenMarks: 5, betweenColumns: 9, betweenInstants: 9 } as const;

/** Makes `span` milliseconds fill a diagram that is `width` pixels wide, as far as its signals leave room. */
export interface Scale {
  readonly span: number;
  readonly width: number;
}

interface Spacing {
  readonly perMilli: number;
  readonly padding: number;
  /** Whether each instant aims for its own place on the axis, or for its distance from the one before. */
  readonly fixed: boolean;
}

/** How a signal looks. */
interface Look {
  readonly signal: RowSignal;
  /** What is written in it or beside it. */
  readonly caption: string;
  /** Its worker's short name, if that needs saying here. */
  readonly tag: string;
  /** How far it reaches on each side of its place. */
  readonly left: number;
  readonly right: number;
}

export interface Mark extends Look {
  readonly x: number;
}

/** The stretch of the axis that one moment takes up. */
export interface Instant {
  readonly time: number;
  readonly from: number;
  to: number;
  /** Whether its signals are spread over several columns. */
  spread: boolean;
}

export interface Layout {
  readonly marks: readonly Mark[];
  readonly instants: readonly Instant[];
  readonly width: number;
}

/** Takes the roomiest layout that needs no scrolling, or else the tightest. */
export function layOut(signals: readonly RowSignal[], tags: ReadonlyMap<string, string>, scale?: Scale): Layout {
  const columns = columnsOf(looksOf(signals, tags));
  const duration = signals.at(-1)?.time ?? 0;
  const perMilli = scale ? (scale.width - MARGIN.left - MARGIN.right) / scale.span : TIME_WIDTH / (duration || 1);
  const attempt = (room: number): Layout =>
    place(columns, { perMilli: perMilli * room, padding: scale ? 0 : Math.round(PADDING * room), fixed: !!scale });

  const tightest = attempt(LEAST_ROOM);
  const available = scale?.width ?? (duration === 0 && tightest.width <= WIDTH.phone ? WIDTH.phone : WIDTH.column);
  for (let room = 1; room > LEAST_ROOM; room -= 0.02) {
    const layout = attempt(room);
    if (layout.width <= available) return layout;
  }
  return tightest;
}

function place(columns: readonly Look[][], { perMilli, padding, fixed }: Spacing): Layout {
  const marks: Mark[] = [];
  const instants: Instant[] = [];
  const rowEnds = new Map<Row, number>();
  let [x, anchor] = [START - GAP.betweenColumns, START];

  for (const column of columns) {
    const { time } = column[0].signal;
    const reach = Math.max(...column.map(({ left }) => left));
    const clear = column.map(({ signal, left }) => (rowEnds.get(signal.row) ?? 0) + GAP.betweenMarks + left);
    x = Math.max(x + GAP.betweenColumns, ...clear) + (marks.length > 0 ? padding : 0);
    let instant = instants.at(-1);
    if (instant?.time !== time) {
      if (instant) {
        const due = fixed ? MARGIN.left + time * perMilli : anchor + (time - instant.time) * perMilli;
        x = Math.max(x, due, instant.to + reach + GAP.betweenInstants);
      }
      anchor = x = Math.round(x);
      instants.push((instant = { time, from: x - reach, to: x, spread: false }));
    } else instant.spread = true;
    for (const look of column) {
      marks.push({ ...look, x });
      rowEnds.set(look.signal.row, x + look.right);
      instant.to = Math.max(instant.to, x + look.left);
    }
  }
  return { marks, instants, width: Math.max(x, ...rowEnds.values()) + START };
}

/** The half of a marble's width that `caption` needs. */
export function marbleReach(caption: string): number {
  return Math.max(MARBLE_RADIUS, Math.ceil(widthOf(caption, 12) / 2) + (caption.length > 2 ? 7 : 0));
}

function looksOf(signals: readonly RowSignal[], tags: ReadonlyMap<string, string>): Look[] {
  const lastWorker = new Map<Row, string>();
  return signals.map((signal, index) => {
    const { kind, row, worker, text } = signal;
    if (kind === 'subscribe') return { signal, caption: '', tag: '', left: 3, right: 3 };
    const expected = goesUpstream(kind) ? 'main' : (lastWorker.get(row) ?? 'main');
    const tag = worker === expected ? '' : (tags.get(worker) ?? '');
    if (goesUpstream(kind)) {
      const caption = kind === 'cancel' ? 'cancel' : text;
      const reach = Math.max(5, Math.ceil(widthOf(`${caption} ${tag}`.trim(), 11) / 2));
      return { signal, caption, tag, left: reach, right: reach };
    }
    lastWorker.set(row, worker);
    const tagReach = Math.ceil(widthOf(tag, 10) / 2);
    if (kind === 'error') {
      // An error that only passes through is named once.
      const before = signals[index - 1];
      const caption = before?.kind === 'error' && before.text === text ? '' : shortened(text.split(': ')[0], 22);
      const left = Math.max(8, tagReach);
      return { signal, caption, tag, left, right: Math.max(left, caption ? 13 + widthOf(caption, 11) : 0) };
    }
    const caption = shortened(text, 18);
    const reach = Math.max(kind === 'next' ? marbleReach(caption) : 2, tagReach);
    return { signal, caption, tag, left: reach, right: reach };
  });
}

/** Signals share a column while each is the one before it, passed on to the next stage. */
function columnsOf(looks: readonly Look[]): Look[][] {
  const columns: Look[][] = [];
  for (const [index, look] of looks.entries()) {
    if (index > 0 && carriesOn(looks[index - 1].signal, look.signal)) columns.at(-1)?.push(look);
    else columns.push([look]);
  }
  return columns;
}

function carriesOn(before: RowSignal, signal: RowSignal): boolean {
  if (before.time !== signal.time) return false;
  if (goesUpstream(signal.kind)) return before.kind === signal.kind && signal.row.consumer === before.row;
  return !goesUpstream(before.kind) && before.row.consumer === signal.row;
}
