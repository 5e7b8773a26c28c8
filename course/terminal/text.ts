// Colour, width and wrapping. Views return arrays of lines, and never write.
import picocolors from 'picocolors';
import stringWidth from 'string-width';
import stripAnsi from 'strip-ansi';
import wrapAnsi from 'wrap-ansi';
import type { Status } from '../engine/verdict.ts';

const MIN_WIDTH = 20;
/** Longer lines are hard to read. */
const MAX_WIDTH = 100;

function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv): boolean {
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb';
}

export const paint = picocolors.createColors(wantsColour(process.env));

/** Each status has a mark of its own, so that none depends on colour. */
export const MARKS: Readonly<Record<Status, string>> = {
  passed: paint.green('✓'),
  failed: paint.red('✗'),
  todo: paint.dim('·'),
};

/** How wide views should be: the terminal's width, or `COLUMNS` in a pipe. */
export function pageWidth(): number {
  const columns = process.stdout.columns || Number(process.env.COLUMNS) || MAX_WIDTH;
  return Math.max(MIN_WIDTH, Math.min(columns, MAX_WIDTH));
}

/** Wraps `text` to `width`, after `prefix` on its first line and as many spaces on the rest. */
export function wrap(text: string, width: number, prefix: string = ''): string[] {
  const indent = ' '.repeat(stringWidth(prefix));
  const lines = text.split('\n').flatMap((line) => {
    const [own] = /^ */.exec(line) ?? [''];
    const room = Math.max(width - indent.length - own.length, 8);
    return wrapAnsi(line, room, { hard: true })
      .split('\n')
      .map((piece) => own + piece);
  });
  return lines.map((line, index) => (index === 0 ? prefix : indent) + line);
}

/** Cuts plain `text` down to one line of `width`. */
export function clip(text: string, width: number): string {
  const line = text.replace(/\s*\n\s*/g, ' ');
  if (stringWidth(line) <= width) return line;
  return `${wrapAnsi(line, Math.max(width - 1, 1), { hard: true, wordWrap: false, trim: false }).split('\n')[0]}…`;
}

export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(width - stringWidth(text), 0));
}

/** Makes what an answer printed or threw safe to draw: it cannot move the cursor or clear the screen. */
export function printable(text: string): string {
  return stripAnsi(text)
    .replaceAll('\t', '  ')
    .replace(/(?!\n)\p{Cc}/gu, '');
}

/** Joins groups of lines with a blank line, leaving out those that are empty. */
export function paragraphs(...groups: readonly (readonly string[])[]): string[] {
  return groups.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
