// Ties the session, the saves, the keys and the screen together.
import type { Catalogue, Exercise } from '../catalogue/catalogue.ts';
import { messageOf } from '../catalogue/errors.ts';
import type { Target } from '../catalogue/names.ts';
import { runDemo } from '../checking/demo.ts';
import { progressBar, titleOf } from '../terminal/course-view.ts';
import { print, say } from '../terminal/print.ts';
import { pageWidth, paint } from '../terminal/text.ts';
import { exerciseMode, type Binding, type Controls, type Mode } from './modes.ts';
import { headerView, keysView } from './pages.ts';
import { watchSaves, type Saves } from './saves.ts';
import { CLEAR_LINE, Screen } from './screen.ts';
import { Session } from './session.ts';

export interface WatchOptions {
  readonly target?: Target;
  readonly poll?: boolean;
  readonly warnings: readonly string[];
}

/** Resolves when the learner quits. */
export function watchMode(catalogue: Catalogue, options: WatchOptions): Promise<void> {
  return new Promise((resolve) => new WatchMode(catalogue, options, resolve));
}

class WatchMode implements Controls {
  readonly session: Session;
  private readonly screen = new Screen(
    (key) => this.press(key),
    () => this.drawSoon(),
  );
  private readonly home: Mode;
  readonly saves: Saves;
  private mode: Mode;
  private shown: Session['result'];
  private drawBooked = false;
  /** Takes the keys while a demo has the screen. */
  private divertedKeys: ((key: string) => unknown) | undefined;

  constructor(
    catalogue: Catalogue,
    { target, poll = false, warnings }: WatchOptions,
    private readonly onQuit: () => void,
  ) {
    this.session = new Session(catalogue, () => this.drawSoon());
    this.mode = this.home = exerciseMode(this);
    this.saves = watchSaves(catalogue.lessons, poll, (lesson) => {
      if (this.mode !== this.home) this.show();
      void this.attempt(() => this.session.saved(lesson));
    });
    for (const warning of warnings) this.session.notify('warning', warning);
    void this.attempt(() => this.session.begin(target));
    process.stdin.on('end', this.quit);
    this.screen.show();
  }

  show(mode: Mode = this.home): void {
    this.mode = mode;
    this.screen.rewind();
    this.drawSoon();
  }

  async demo({ lesson }: Exercise): Promise<void> {
    const interrupt = new AbortController();
    this.divertedKeys = (key) => key === 'ctrl-c' && interrupt.abort();
    this.screen.hide();
    try {
      print(['', paint.bold(`Demo of ${lesson.folder}`) + paint.dim(' (Ctrl-C stops it)')]);
      await runDemo(this.session.catalogue.workspace, lesson, interrupt.signal);
      if (interrupt.signal.aborted) return;
      print(['']);
      process.stdout.write(paint.dim('Press any key to go back.'));
      await new Promise((resolve) => (this.divertedKeys = resolve));
      process.stdout.write(`\r${CLEAR_LINE}`);
    } finally {
      this.divertedKeys = undefined;
      this.screen.show();
    }
  }

  readonly quit = (): void => {
    const { catalogue, progress, exercise } = this.session;
    this.saves.stop();
    this.session.close();
    this.screen.close();
    say(progressBar(progress.countPassed(), catalogue.exercises.length, pageWidth()));
    if (exercise) say(`You were at ${titleOf(exercise)}.`);
    this.onQuit();
  };

  private press(key: string): void {
    if (this.divertedKeys) return void this.divertedKeys(key);
    const { screen } = this;
    const everywhere: Binding[] = [
      { keys: ['ctrl-c', 'ctrl-d'], run: this.quit },
      { keys: ['up', 'k'], run: () => screen.scrollBy(-1) },
      { keys: ['down', 'j'], run: () => screen.scrollBy(1) },
      { keys: ['pageup'], run: () => screen.scrollBy(-screen.height) },
      { keys: ['pagedown', 'space'], run: () => screen.scrollBy(screen.height) },
    ];
    const binding = [...this.mode.bindings(), ...everywhere].find(({ keys }) => keys.includes(key));
    if (binding) void this.attempt(binding.run);
    this.drawSoon();
  }

  /** Whatever goes wrong is shown, and watch mode carries on. */
  private async attempt(action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (thrown) {
      this.show();
      this.session.notify('warning', messageOf(thrown));
    }
  }

  /** Draws once for all the changes of one turn of the event loop. */
  private drawSoon(): void {
    if (this.drawBooked) return;
    this.drawBooked = true;
    setImmediate(() => {
      this.drawBooked = false;
      this.draw();
    });
  }

  private draw(): void {
    const { session, mode } = this;
    if (session.result !== this.shown && mode === this.home) this.screen.rewind();
    this.shown = session.result;
    const width = pageWidth();
    const keys = mode.bindings().flatMap(({ label }) => (label ? [label] : []));
    this.screen.draw({ header: headerView(session, width), ...mode.content(width), footer: keysView(keys, width) });
  }
}
