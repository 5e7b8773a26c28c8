import { formatValue } from '../../reactor/core/format.ts';

const LINES_KEPT = 40;
const LINE_LENGTH_KEPT = 300;
const FLOOD = { lines: 20_000, characters: 5_000_000 };

/** Keeps the start of what a test prints, and notices a flood. */
export class Output {
  private kept: string[] = [];
  private lines = 0;
  private characters = 0;

  constructor(private readonly onFlood: () => void) {}

  /** Sends everything that goes through `console` here, for good. */
  captureConsole(): void {
    for (const method of ['log', 'info', 'debug', 'warn', 'error', 'trace', 'dir', 'table'] as const) {
      console[method] = (...values: unknown[]) => this.write(values.map(formatValue).join(' '));
    }
  }

  write(text: string): void {
    const lines = text.split('\n', FLOOD.lines + 1);
    for (const line of lines.slice(0, LINES_KEPT - this.kept.length)) this.kept.push(line.slice(0, LINE_LENGTH_KEPT));
    this.lines += lines.length;
    this.characters += text.length;
    if (this.lines > FLOOD.lines || this.characters > FLOOD.characters) this.onFlood();
  }

  /** What has been printed since the last call. */
  take(): string[] {
    const { kept, lines } = this;
    this.kept = [];
    this.lines = this.characters = 0;
    return lines > kept.length ? [...kept, `… and ${lines - kept.length} more lines`] : kept;
  }
}
