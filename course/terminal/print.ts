// Where commands write. Results go to stdout; warnings and the progress of a long check go to stderr.
import { progressBar } from './course-view.ts';
import { pageWidth, paint } from './text.ts';

let statusShown = false;

export function print(lines: readonly string[]): void {
  clearStatus();
  if (lines.length > 0) process.stdout.write(`${lines.join('\n')}\n`);
}

/** Prints a sentence unwrapped, so that a path or a command in it can be copied whole. */
export function say(text: string): void {
  print([text]);
}

export function warn(message: string): void {
  clearStatus();
  process.stderr.write(`${paint.yellow(message)}\n`);
}

/** Shows what is going on, on a line that the next output replaces. A pipe gets none of it. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  clearStatus();
  process.stderr.write(text);
  statusShown = true;
}

/** Shows how far a check has come. */
export function showMeter(done: number, total: number): void {
  showStatus(`Checking ${progressBar(done, total, pageWidth() - 'Checking  '.length)}`);
}

export function clearStatus(): void {
  if (!statusShown) return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(1);
  statusShown = false;
}
