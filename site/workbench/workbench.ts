// Puts the workbench's parts together, and answers what the learner does with them.
import { restoreExercise } from '../../course/text/restore.ts';
import { button, element, fill } from '../client/dom.ts';
import { siteUrl } from '../client/site-url.ts';
import { showWorkDialog } from '../work/dialog.ts';
import { Draft } from '../work/draft.ts';
import { store } from '../work/page-store.ts';
import { readProgress, recordProgress, type Progress } from '../work/progress.ts';
import { runButton, signedButton } from './buttons.ts';
import { FileTabs } from './file-tabs.ts';
import type { ExerciseData, LessonData } from './lesson-data.ts';
import { Notices } from './notices.ts';
import { ResultPanel } from './result-panel.ts';
import { Results } from './results.ts';
import { Steps, TaskPanel } from './task-panel.ts';

export class Workbench {
  private readonly draft: Draft;
  private readonly files: FileTabs;
  private readonly results: Results;
  private readonly steps: Steps;
  private readonly task = new TaskPanel(() => this.nextHint());
  private readonly notices = new Notices();
  private readonly panel = new ResultPanel((line) => this.files.showLine(line));
  private current: ExerciseData;
  private lastEdited: ExerciseData | undefined;

  constructor(
    root: HTMLElement,
    private readonly lesson: LessonData,
    close: () => void,
  ) {
    this.draft = new Draft(store, lesson.slug, (text) =>
      this.replaceDraft(text, 'This is now the version from another tab or an import.'),
    );
    this.files = new FileTabs(lesson, {
      text: this.draft.text ?? lesson.starter,
      onChange: (text) => this.edited(text),
      onRun: () => this.run(),
    });
    this.results = new Results(lesson, (name) => name === this.current.name && this.showResult());
    this.steps = new Steps(lesson.exercises, ({ name }) => this.select(name));
    this.current = this.firstUnfinished() ?? lesson.exercises[0];

    fill(
      root,
      element(
        'div',
        { class: 'bar' },
        this.steps.root,
        signedButton('Your work', '⋯', showWorkDialog),
        signedButton('Close', '✕', close),
      ),
      this.task.root,
      element(
        'div',
        { class: 'bar' },
        this.files.tabs,
        button('Reset', () => this.resetExercise(), { class: 'button quiet' }),
        runButton(root, () => this.run()),
      ),
      this.notices.root,
      this.files.panes,
      this.panel.root,
    );
    store.onChange(() => this.showStored());
    addEventListener('beforeunload', (event) => this.draft.unsaved && event.preventDefault());
    this.select(this.current.name);
  }

  select(name: string): void {
    this.setCurrent(this.lesson.exercises.find((exercise) => exercise.name === name) ?? this.current);
    this.files.revealExercise();
  }

  /** On a touch screen, focusing the editor would cover the task with a keyboard. */
  focus(): void {
    (matchMedia('(pointer: coarse)').matches ? this.task.root : this.files.draft.view).focus();
  }

  private get progress(): Progress {
    return readProgress(store, this.lesson.slug);
  }

  private get hintsShown(): number {
    return this.progress[this.current.name]?.hints ?? 0;
  }

  private firstUnfinished(from: number = 0): ExerciseData | undefined {
    const { progress, lesson } = this;
    const inTurn = [...lesson.exercises.slice(from), ...lesson.exercises.slice(0, from)];
    return inTurn.find(({ name, needsNode }) => !needsNode && progress[name]?.status !== 'passed');
  }

  private setCurrent(exercise: ExerciseData): void {
    this.current = exercise;
    this.lastEdited = undefined;
    this.task.show(exercise, this.hintsShown);
    this.files.setExercise(exercise.name);
    this.showStored();
    this.showResult();
  }

  private run(): void {
    // A learner who has scrolled on and typed in another function wants the verdict on that one.
    if (this.lastEdited && this.lastEdited !== this.current) this.setCurrent(this.lastEdited);
    if (this.current.needsNode) return;
    const stop = (): void => {
      this.results.stop();
      this.showResult();
    };
    this.panel.showRunning(button('Stop', stop));
    void this.results.run(this.current.name, this.files.draft.text);
  }

  private edited(text: string): void {
    this.draft.save(text);
    this.lastEdited = this.files.exerciseAtCursor;
    this.notices.clearNews();
    this.showStaleness();
  }

  private nextHint(): void {
    const hints = this.hintsShown < this.current.hints.length ? this.hintsShown + 1 : 0;
    recordProgress(store, this.lesson.slug, this.current.name, { hints });
    this.task.showHints(this.current, hints);
  }

  /** It goes on to offer the whole file, since the damage may lie outside any exercise. */
  private resetExercise(): void {
    const { label, name } = this.current;
    const { starter } = this.lesson;
    this.resetTo(restoreExercise(this.files.draft.text, starter, name), `${label} is back to its starter.`);
    if (this.files.draft.text === starter) return;
    this.notices.offerAlso(
      button('Reset the whole file', () => this.resetTo(starter, 'The whole file is back to its starter.')),
    );
  }

  /** The tests run afterwards, so that progress says what is true of the new text. */
  private resetTo(text: string, news: string): void {
    this.replaceDraft(text, news);
    this.select(this.current.name);
    this.run();
  }

  private replaceDraft(text: string, news: string): void {
    const before = this.files.draft.text;
    this.files.draft.replace(text);
    this.lastEdited = undefined;
    this.notices.tell(news, before === text ? undefined : () => this.resetTo(before, 'That is undone.'));
  }

  private showStored(): void {
    this.steps.show(this.current, this.progress);
    this.notices.warnAbout(this.draft, store.problem);
  }

  private showResult(): void {
    const { name, needsNode } = this.current;
    const result = this.results.of(name);
    if (needsNode) this.panel.showNeedsNode(this.current);
    else if (result) this.panel.showResult(result, this.onward());
    else this.panel.showIdle(this.progress[name]?.status === 'passed');
    this.showStaleness();
  }

  private showStaleness(): void {
    const result = this.results.of(this.current.name);
    this.panel.markStale(result !== undefined && result.answers !== this.files.draft.text);
  }

  private onward(): HTMLElement {
    const { exercises, next } = this.lesson;
    const primary = { class: 'button primary' };
    const exercise = this.firstUnfinished(exercises.indexOf(this.current) + 1);
    if (!exercise)
      return element('a', { ...primary, href: siteUrl(next ?? 'lessons/') }, next ? 'Next lesson' : 'All lessons');
    const go = (): void => {
      this.select(exercise.name);
      this.focus();
    };
    return button(`Next: ${exercise.label}`, go, primary);
  }
}
