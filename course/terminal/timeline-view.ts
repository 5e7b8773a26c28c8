import stringWidth from 'string-width';
import type { TimelineEvent, VerificationReport } from '../../reactor/testing/report.ts';
import { describeEvent, timeLabels, timelineOf, type TimelineRow } from '../diagnosis/timeline.ts';
import { counted } from '../text/words.ts';
import { clip, pad, paint, printable, wrap } from './text.ts';

const PARTING = '◀ they part here';
const PARTING_LINES = 8;

/** Draws what was expected and what happened on either side of one line, with time running down it. */
export function timelineView(report: VerificationReport, width: number): string[] {
  const { earlier, rows, continues } = timelineOf(report);
  const times = timeLabels(rows);
  const timeWidth = Math.max(...times.map((time) => time.length));
  const widest = (side: 'expected' | 'actual'): number =>
    Math.max(side.length, ...rows.map((row) => stringWidth(cellOf(row, row[side]))));

  const margin = timeWidth > 0 ? timeWidth + 2 : 0;
  const room = width - margin - ' │ '.length;
  const left = Math.min(widest('expected'), Math.max(Math.floor(room / 2), room - widest('actual')));
  const right = Math.min(widest('actual'), room - left);
  const line = (time: string, expected: string, axis: string, actual: string): string =>
    `${pad(paint.dim(time.padStart(timeWidth)), margin)}${pad(expected, left)} ${axis} ${actual}`.trimEnd();

  const drawRow = (row: TimelineRow, index: number): string[] => {
    const [expected, actual] = [cellOf(row, row.expected), cellOf(row, row.actual)];
    if (row.phase !== 'parting') {
      const tint = row.phase === 'after' ? paint.dim : String;
      return [line(times[index], tint(clip(expected, left)), paint.dim('│'), tint(clip(actual, right)))];
    }
    // The difference may be anywhere in these two, so they wrap where the others are cut.
    const [wanted, seen] = [wrap(paint.green(expected), left), wrap(paint.red(actual), right)];
    const height = Math.min(Math.max(wanted.length, seen.length), PARTING_LINES);
    const note = left + right + PARTING.length + 2 <= room ? `  ${paint.red(PARTING)}` : '';
    return Array.from({ length: height }, (_, at) =>
      at === 0
        ? line(times[index], wanted[0], paint.bold(paint.red('≠')), pad(seen[0], right) + note)
        : line('', wanted[at] ?? '', paint.dim('│'), seen[at] ?? ''),
    );
  };

  const gap = (text: string): string => line('', '', paint.dim('┆'), paint.dim(clip(text, room - left)));
  return [
    line('', paint.bold('expected'), paint.dim('│'), paint.bold('actual')),
    ...(earlier > 0 ? [gap(counted(earlier, 'earlier signal'))] : []),
    ...rows.flatMap(drawRow),
    ...(continues ? [gap('')] : []),
  ];
}

function cellOf(row: TimelineRow, event: TimelineEvent | undefined): string {
  if (event) return printable(describeEvent(event)).replaceAll('\n', '↵');
  return row.phase === 'parting' ? '(nothing)' : '';
}
