// What watch mode knows and does, apart from how it looks and which keys drive it.
import type { Catalogue, Exercise, Lesson } from '../catalogue/catalogue.ts';
import type { Target } from '../catalogue/names.ts';
import { Explainer } from '../checking/explainer.ts';
import { nodeChecker } from '../checking/node-checker.ts';
import { judgeExercises, snapshotOf, trialOf, type Result } from '../checking/trials.ts';
import { TypeChecker, type TypeProblem } from '../checking/type-checker.ts';
import { Progress } from '../progress/progress.ts';

/** One for the next save, and one for a save that comes before its replacement has started, as a formatter's does. */
const SPARE_SANDBOXES = 2;

export interface Notice {
  readonly tone: 'good' | 'warning';
  readonly text: string;
}

export class Session {
  readonly progress: Progress;
  /** Absent at the very start, and once the course is finished. */
  exercise: Exercise | undefined;
  /** The latest result of `exercise`. It stays while the next is on its way, so that the screen does not flicker. */
  result: Result | undefined;
  explanation: string | undefined;
  typeProblems: readonly TypeProblem[] = [];
  notices: Notice[] = [];
  /** Whether the learner has saved since `exercise` came up, and so has had the chance to read its task. */
  edited = false;
  checking = false;
  /** How far a check of many exercises has come. */
  sweep: { done: number; readonly total: number } | undefined;

  private readonly checker = nodeChecker();
  private readonly explainer = new Explainer();
  private readonly types = new TypeChecker();
  private run = new AbortController();
  /** Whether to stay on `exercise` even though it passes, because the learner came back to it. */
  private revisiting = false;

  constructor(
    readonly catalogue: Catalogue,
    private readonly onChange: () => void,
  ) {
    this.progress = new Progress(catalogue, (text) => this.notices.push({ tone: 'warning', text }));
  }

  /** Catches up with what has changed since the last time, and goes to `target` or the first unfinished exercise. */
  async begin(target?: Target): Promise<void> {
    if (!(await this.judgeMany(this.progress.outdated()))) return;
    const { exercises } = target?.lesson ?? this.catalogue;
    await this.open(target?.exercise ?? this.progress.firstUnfinished(exercises) ?? target?.lesson.exercises[0]);
  }

  open(exercise: Exercise | undefined): Promise<void> {
    this.revisiting = exercise !== undefined && this.progress.statusOf(exercise) === 'passed';
    this.moveTo(exercise);
    return this.check();
  }

  /** Goes on to the next unfinished exercise, whether or not this one passes. */
  skip(): Promise<void> {
    this.notices = [];
    return this.open(this.nextUnfinished());
  }

  async saved(lesson: Lesson): Promise<void> {
    this.notices = [];
    this.edited = true;
    if (lesson === this.exercise?.lesson && !this.sweep) return this.check();
    if (!(await this.judgeMany(this.progress.outdated()))) return;
    if (!this.exercise) return this.begin();
    if (lesson !== this.exercise.lesson) {
      const tally = `${this.progress.countPassed(lesson.exercises)} of ${lesson.exercises.length} pass`;
      if (this.progress.firstUnfinished(lesson.exercises)) {
        this.notify('warning', `You saved ${lesson.folder}, where ${tally}. Press l to go there.`);
      } else this.notify('good', `You saved ${lesson.folder}, where ${tally}.`);
    }
    await this.check();
  }

  async checkAll(): Promise<void> {
    const { exercises } = this.catalogue;
    this.notices = [];
    if (!(await this.judgeMany(exercises))) return;
    this.notify('good', `Checked everything: ${this.progress.countPassed()} of ${exercises.length} pass.`);
    await (this.exercise ? this.check() : this.begin());
  }

  notify(tone: Notice['tone'], text: string): void {
    this.notices.push({ tone, text });
    this.onChange();
  }

  close(): void {
    this.run.abort();
    this.progress.save();
    for (const each of [this.checker, this.explainer, this.types]) each.close();
  }

  /** Judges the current exercise, moves past whatever passes, and then judges the rest of the lesson. */
  private async check(): Promise<void> {
    const signal = this.restart();
    this.checking = true;
    this.onChange();
    while (this.exercise && this.checking) {
      await this.checkLesson(this.exercise, signal);
      if (signal.aborted) return;
      if (!this.checking) break;
      this.notices = [{ tone: 'good', text: `Lesson ${this.exercise.lesson.number} is complete.` }];
      this.moveTo(this.nextUnfinished());
    }
    this.checking = false;
    this.progress.save();
    this.onChange();
  }

  private async checkLesson(first: Exercise, signal: AbortSignal): Promise<void> {
    for await (const result of judgeExercises(this.checker, startingAt(first, first.lesson.exercises), { signal })) {
      const { exercise, verdict } = result;
      const passes = verdict.status === 'passed';
      const passedBefore = this.progress.statusOf(exercise) === 'passed';
      this.progress.record(result);
      if (this.checking && passes && !this.revisiting) {
        if (!passedBefore) this.notices = [{ tone: 'good', text: `${exercise.label} ${exercise.name} passes.` }];
      } else if (this.checking) {
        this.show(result, signal);
        // Half-typed code says nothing about the other exercises.
        if (verdict.failures.some((failure) => failure.test === undefined)) return;
      } else if (passedBefore && !passes) {
        this.notify('warning', `${exercise.label} ${exercise.name} passed before, and now does not.`);
      }
    }
  }

  private show(result: Result, signal: AbortSignal): void {
    const { exercise, snapshot } = result;
    this.moveTo(exercise);
    this.result = result;
    this.checking = false;
    this.explanation = undefined;
    this.typeProblems = [];
    this.onChange();
    // The verdict is drawn first. All that follows is extra, or for the next save.
    setImmediate(() => {
      if (this.result !== result || signal.aborted) return;
      const add = (extras: Partial<Session>): void => {
        if (this.result !== result) return;
        Object.assign(this, extras);
        this.onChange();
      };
      this.checker.prepare(trialOf(exercise, snapshotOf(exercise.lesson, 'solution')), SPARE_SANDBOXES);
      void this.explainer.study(exercise);
      void this.explainer.explain(result).then((explanation) => add({ explanation }));
      if ('problem' in snapshot) return;
      void this.types
        .check(exercise.lesson.files.exercise, snapshot.answers)
        .then((typeProblems) => add({ typeProblems }));
    });
  }

  /** Returns whether it got to the end before anything else was started. */
  private async judgeMany(exercises: readonly Exercise[]): Promise<boolean> {
    const signal = this.restart();
    const sweep = (this.sweep = { done: 0, total: exercises.length });
    this.onChange();
    for await (const result of judgeExercises(this.checker, exercises, { signal })) {
      this.progress.record(result);
      sweep.done++;
      this.onChange();
    }
    this.progress.save();
    return !signal.aborted;
  }

  private restart(): AbortSignal {
    this.run.abort();
    this.run = new AbortController();
    this.sweep = undefined;
    return this.run.signal;
  }

  private moveTo(exercise: Exercise | undefined): void {
    if (exercise === this.exercise) return;
    this.exercise = exercise;
    this.edited = false;
    this.result = this.explanation = undefined;
    this.typeProblems = [];
    if (exercise) this.progress.setLastShown(exercise);
  }

  private nextUnfinished(): Exercise | undefined {
    const [current, ...others] = startingAt(this.exercise, this.catalogue.exercises);
    // The ending is for a course that passes as its files are now.
    return (
      this.progress.firstUnfinished(this.exercise ? [...others, current] : undefined) ?? this.progress.outdated()[0]
    );
  }
}

/** `exercises` from `first` to the end, and round again to just before it. */
function startingAt(first: Exercise | undefined, exercises: readonly Exercise[]): Exercise[] {
  const index = first ? exercises.indexOf(first) : 0;
  return [...exercises.slice(index), ...exercises.slice(0, index)];
}
