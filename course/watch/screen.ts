// The terminal as a full screen: a header, a body that scrolls, a footer, and single keys.
import { emitKeypressEvents, type Interface, type Key } from 'node:readline';
import stringWidth from 'string-width';
import { pageWidth, paint, wrap } from '../terminal/text.ts';

const ENTER = '\x1b[?1049h\x1b[?25l';
const LEAVE = '\x1b[?25h\x1b[?1049l';
export const CLEAR_LINE = '\x1b[2K';

export interface Page {
  readonly header: string;
  readonly body: readonly string[];
  readonly footer: readonly string[];
  /** Lines of the body to keep in view, until the learner scrolls. If they do not all fit, the first wins. */
  readonly focus?: readonly [first: number, last: number];
}

export class Screen {
  private page: Page | undefined;
  private top = 0;
  private scrolled = false;
  private drawn: readonly string[] = [];
  private active = false;

  constructor(
    onKey: (key: string) => void,
    private readonly onResize: () => void,
  ) {
    // By default a lone Escape is held back for half a second, in case it starts an arrow key's sequence.
    emitKeypressEvents(process.stdin, { escapeCodeTimeout: 50 } as unknown as Interface);
    process.stdin.on('keypress', (_text, key: Key) => onKey(`${key.ctrl ? 'ctrl-' : ''}${key.name ?? key.sequence}`));
    process.stdout.on('resize', () => this.redrawAll());
    process.stdin.setRawMode(true);
    process.on('exit', () => this.hide());
  }

  show(): void {
    this.active = true;
    process.stdout.write(ENTER);
    this.redrawAll();
  }

  /** Brings back what the terminal showed before. Keys still arrive, so Ctrl-C does not end npm and all below it. */
  hide(): void {
    if (this.active) process.stdout.write(LEAVE);
    this.active = false;
  }

  /** Gives the terminal back as it was. */
  close(): void {
    this.hide();
    process.stdin.setRawMode(false).pause().unref();
  }

  /** How many lines of the body fit. */
  get height(): number {
    return Math.max((process.stdout.rows || 24) - 3 - (this.page?.footer.length ?? 0), 1);
  }

  scrollBy(lines: number): void {
    this.top += lines;
    this.scrolled = true;
  }

  /** Forgets how far the learner has scrolled. */
  rewind(): void {
    this.top = 0;
    this.scrolled = false;
  }

  draw(page: Page): void {
    if (!this.active) return;
    this.page = page;
    const { height } = this;
    const columns = process.stdout.columns || pageWidth();
    const fitted = page.body.map((line) => (stringWidth(line) > columns ? wrap(line, columns) : [line]));
    const body = fitted.flat();
    if (page.focus && !this.scrolled) {
      const [first, end] = [page.focus[0], page.focus[1] + 1].map((line) => fitted.slice(0, line).flat().length);
      this.top = Math.min(Math.max(this.top, end - height), first);
    }
    this.top = Math.max(Math.min(this.top, body.length - height), 0);

    const visible = Array.from({ length: height }, (_, row) => body[this.top + row] ?? '');
    const below = body.length - this.top - height;
    const lines = [page.header, rule('↑', this.top), ...visible, rule('↓', below), ...page.footer];
    const changes = lines.map((line, row) =>
      line === this.drawn[row] ? '' : `\x1b[${row + 1};1H${CLEAR_LINE}${line}`,
    );
    this.drawn = lines;
    process.stdout.write(changes.join(''));
  }

  private redrawAll(): void {
    this.drawn = [];
    this.onResize();
  }
}

/** A line across the screen that says how much lies beyond it. */
function rule(arrow: string, hidden: number): string {
  const note = hidden > 0 ? ` ${arrow} ${hidden} more ` : '';
  return paint.dim('──') + note + paint.dim('─'.repeat(Math.max(pageWidth() - note.length - 2, 0)));
}
