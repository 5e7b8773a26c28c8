import { declaredName, excerptOf, findDeclaration } from '../../course/text/declarations.ts';
import { button, element } from '../client/dom.ts';
import { Editor, type EditorOptions } from '../editor/editor.ts';
import type { ExerciseData, LessonData } from './lesson-data.ts';

const LABELS = { draft: 'exercise.ts', tests: 'Tests', solution: 'Solution' };
type Tab = keyof typeof LABELS;

/** The learner's file, the suite and the reference answer. Each has its own editor, and only the first can be edited. */
export class FileTabs {
  readonly tabs = element('div', { class: 'file-tabs', role: 'group', 'aria-label': 'File to show' });
  readonly panes = element('div', { class: 'panes' });
  readonly draft: Editor;
  private readonly parts = new Map<Tab, { tab: HTMLElement; pane: HTMLElement; editor: Editor }>();
  private showing: Tab = 'draft';
  private exercise = '';

  constructor(
    private readonly lesson: LessonData,
    { text, onChange, onRun }: Pick<EditorOptions, 'text' | 'onChange' | 'onRun'>,
  ) {
    this.draft = this.add('draft', { text, label: 'Your answers', onChange, onRun });
    this.add('tests', { text: lesson.suite, label: 'The tests, read-only', readOnly: true, onRun });
    this.add('solution', { text: '', label: 'The reference answer, read-only', readOnly: true, onRun });
  }

  /** The exercise whose function holds the cursor, if the learner's file is showing. */
  get exerciseAtCursor(): ExerciseData | undefined {
    if (this.showing !== 'draft') return undefined;
    const above = this.draft.text.split('\n', this.draft.line);
    const name = above.map(declaredName).findLast(Boolean);
    return this.lesson.exercises.find((exercise) => exercise.name === name);
  }

  /** Shows the learner's file. The other tabs will show what they have on the exercise `name`. */
  setExercise(name: string): void {
    this.exercise = name;
    this.show('draft');
  }

  /** Scrolls the learner's file to the exercise, with the cursor where its answer goes. */
  revealExercise(): void {
    const span = findDeclaration(this.draft.text.split('\n'), this.exercise);
    if (!span) return;
    this.draft.goTo(Math.min(span.start + 2, span.end), span.comment + 1);
    this.draft.selectOnLine('todo()');
  }

  showLine(line: number): void {
    this.show('draft');
    this.draft.goTo(line, line - 3);
    this.draft.view.focus();
  }

  private show(chosen: Tab): void {
    this.showing = chosen;
    for (const [name, { tab, pane, editor }] of this.parts) {
      pane.hidden = name !== chosen;
      tab.setAttribute('aria-pressed', String(!pane.hidden));
      if (pane.hidden) continue;
      if (name === 'solution') editor.replace(excerptOf(this.lesson.solution, this.exercise) ?? this.lesson.solution);
      if (name === 'tests') editor.goTo(this.lesson.suite.split(`describe('${this.exercise}'`)[0].split('\n').length);
    }
  }

  private add(name: Tab, options: Omit<EditorOptions, 'parent'>): Editor {
    const tab = button(LABELS[name], () => this.show(name), { class: 'tab' });
    const pane = element('div', { class: `pane pane-${name}` });
    const editor = new Editor({ ...options, parent: pane });
    this.tabs.append(tab);
    this.panes.append(pane);
    this.parts.set(name, { tab, pane, editor });
    return editor;
  }
}
