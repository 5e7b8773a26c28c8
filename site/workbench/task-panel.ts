import { button, element, fill } from '../client/dom.ts';
import type { Progress } from '../work/progress.ts';
import type { ExerciseData } from './lesson-data.ts';

const STATUS_WORDS = { passed: 'passed', failed: 'failing', todo: 'not started', node: 'needs Node' };

/** The lesson's exercises, as marbles on a line. */
export class Steps {
  readonly root: HTMLElement;
  private readonly buttons: HTMLElement[];

  constructor(
    private readonly exercises: readonly ExerciseData[],
    select: (exercise: ExerciseData) => void,
  ) {
    this.buttons = exercises.map((exercise, index) =>
      button(String(index + 1), () => select(exercise), { class: 'step' }),
    );
    this.root = element('nav', { class: 'steps', 'aria-label': 'Exercises' }, ...this.buttons);
  }

  show(current: ExerciseData, progress: Progress): void {
    for (const [index, exercise] of this.exercises.entries()) {
      const status = exercise.needsNode ? 'node' : (progress[exercise.name]?.status ?? 'todo');
      const step = this.buttons[index];
      step.dataset.status = status;
      step.title = `${exercise.label} ${exercise.name}: ${STATUS_WORDS[status]}`;
      step.setAttribute('aria-label', step.title);
      step.setAttribute('aria-current', exercise === current ? 'step' : 'false');
    }
  }
}

/** What the current exercise asks for, and the hints that have been asked for. */
export class TaskPanel {
  private readonly heading = element('h2', { tabindex: '-1' });
  private readonly text = element('div');
  private readonly hints = element('div', { 'aria-live': 'polite' });
  private readonly hintButton: HTMLButtonElement;
  readonly root: HTMLElement;

  constructor(askForHint: () => void) {
    this.hintButton = button('', askForHint, { class: 'button quiet' });
    const head = element('div', { class: 'task-head' }, this.heading, this.hintButton);
    this.root = element(
      'section',
      { class: 'task prose', 'aria-label': 'Task', tabindex: '0' },
      head,
      this.text,
      this.hints,
    );
  }

  show(exercise: ExerciseData, hintsShown: number): void {
    fill(this.heading, element('span', {}, exercise.label), ' ', element('code', {}, exercise.name));
    fill(this.text, authored(exercise.task));
    this.showHints(exercise, hintsShown);
    this.root.scrollTop = 0;
  }

  showHints({ hints }: ExerciseData, shown: number): void {
    const hintView = (hint: string, index: number): HTMLElement =>
      element('div', { class: 'hint' }, element('span', { class: 'caption' }, `Hint ${index + 1}`), authored(hint));
    fill(this.hints, ...hints.slice(0, shown).map(hintView));
    this.hintButton.hidden = hints.length === 0;
    this.hintButton.textContent = shown < hints.length ? `Show hint ${shown + 1} of ${hints.length}` : 'Hide the hints';
    this.root.scrollTop = this.root.scrollHeight;
  }
}

/** The only markup that the workbench takes from a string: the generator's, from the lesson's README. */
function authored(markup: string): HTMLElement {
  return Object.assign(element('div'), { innerHTML: markup });
}
