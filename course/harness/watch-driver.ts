import type { ChildProcess } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import stripAnsi from 'strip-ansi';
import { CLI, type ScratchCourse } from './scratch-course.ts';

const PATIENCE_MILLIS = 50_000;
const FAKE_TERMINAL = new URL('./fake-terminal.js', import.meta.url).href;
// eslint-disable-next-line no-control-regex
const NEW_SCREEN_OR_ROW = /\x1b\[(?:\?1049[hl]|(\d+);1H)/;

/** Runs watch mode, presses its keys and reads its screen. */
export class WatchDriver {
  readonly child: ChildProcess;
  /** The exit code. */
  readonly exited: Promise<number | null>;
  private readonly changes = new EventEmitter();
  private rows: string[] = [];
  private row = 0;

  constructor(course: ScratchCourse, args: readonly string[] = [], { columns = 100, lines = 60 } = {}) {
    const size = { COLUMNS: String(columns), LINES: String(lines) };
    const command = ['--expose-gc', '--import', FAKE_TERMINAL, CLI, 'start', ...args];
    this.child = course.spawn(command, size, ['pipe', 'pipe', 'inherit', 'ipc']);
    this.child.stdout?.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    this.exited = once(this.child, 'close').then(([code]) => code);
  }

  get screen(): string {
    return stripAnsi(this.rows.join('\n'));
  }

  press(keys: string): void {
    this.child.stdin?.write(keys);
  }

  /** Waits until the screen shows all of `texts`, and returns it. */
  async see(...texts: readonly string[]): Promise<string> {
    const signal = AbortSignal.timeout(PATIENCE_MILLIS);
    while (!texts.every((text) => this.screen.includes(text))) {
      await once(this.changes, 'change', { signal }).catch(() => {
        throw new Error(`The screen never showed ${JSON.stringify(texts)}. It shows:\n${this.screen}`);
      });
    }
    return this.screen;
  }

  /** The memory of watch mode's own process, after a garbage collection. */
  async memory(): Promise<NodeJS.MemoryUsage> {
    this.child.send('memory');
    return (await once(this.child, 'message'))[0];
  }

  async stop(): Promise<void> {
    this.child.kill();
    await this.exited;
  }

  private receive(text: string): void {
    const [first, ...rest] = text.split(NEW_SCREEN_OR_ROW);
    this.rows[this.row] = (this.rows[this.row] ?? '') + first;
    for (let index = 0; index < rest.length; index += 2) {
      if (rest[index] === undefined) this.rows = [];
      this.row = Number(rest[index] ?? 1) - 1;
      this.rows[this.row] = rest[index + 1];
    }
    this.changes.emit('change');
  }
}
