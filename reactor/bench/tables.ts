// Markdown, laid out as Prettier would, so that it can be pasted into docs/performance.md.
import type { Times } from './compare.ts';
import { CONTENDERS, type Contender, type Workload } from './workloads.ts';

/** The first column is text, and the others are figures. */
export function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [header, rule, ...rows].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}

export function millis(time: number | undefined): string {
  return time?.toFixed(time < 1 ? 2 : time < 100 ? 1 : 0) ?? '–';
}

/** The times of all who took part, then how many times as fast as RxJS and most we are. */
export function comparison(workloads: readonly Workload[], times: readonly Times[]): string {
  const present = (Object.keys(CONTENDERS) as Contender[]).filter((name) => times.some((row) => name in row));
  const rivals = present.filter((name) => name === 'rxjs' || name === 'most');
  const header = [...present.map((name) => CONTENDERS[name]), ...rivals.map((name) => `× ${CONTENDERS[name]}`)];
  const rows = times.map((row, index) => [
    workloads[index].title,
    ...present.map((name) => millis(row[name])),
    ...rivals.map((name) => (row[name] && row.fluxlings ? (row[name] / row.fluxlings).toFixed(2) : '–')),
  ]);
  return table(['Workload', ...header], rows);
}
