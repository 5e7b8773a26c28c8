import { createHash } from 'node:crypto';
import type { Catalogue, Exercise } from '../catalogue/catalogue.ts';
import { isStarter, snapshotOf, type Result, type Snapshot } from '../checking/trials.ts';
import type { Status } from '../engine/verdict.ts';
import { nothingSaved, ProgressFile, type Entry, type Saved } from './progress-file.ts';

/** How far the learner has come. The tests have the last word: a status holds only for the files that it was found for. */
export class Progress {
  private readonly file: ProgressFile;
  private saved: Saved;
  /** Kept as changes, so that saving keeps whatever another command has saved meanwhile. */
  private unsaved: ((saved: Saved) => void)[] = [];

  constructor(
    private readonly catalogue: Catalogue,
    warn: (message: string) => void,
  ) {
    this.file = new ProgressFile(catalogue.workspace, warn);
    this.saved = this.file.read() ?? nothingSaved();
  }

  statusOf(exercise: Exercise): Status {
    return this.entryOf(exercise).status ?? 'todo';
  }

  countPassed(exercises: readonly Exercise[] = this.catalogue.exercises): number {
    return exercises.filter((exercise) => this.statusOf(exercise) === 'passed').length;
  }

  firstUnfinished(exercises: readonly Exercise[] = this.catalogue.exercises): Exercise | undefined {
    return exercises.find((exercise) => this.statusOf(exercise) !== 'passed');
  }

  /** The exercise that watch mode last showed. */
  lastShown(): Exercise | undefined {
    return this.catalogue.exercises.find((exercise) => keyOf(exercise) === this.saved.current);
  }

  hintsShown(exercise: Exercise): readonly string[] {
    return exercise.hints.slice(0, this.entryOf(exercise).hints ?? 0);
  }

  /** The exercises whose files have changed since they were judged. An untouched lesson needs no judging. */
  outdated(): Exercise[] {
    return this.catalogue.lessons.flatMap((lesson) => {
      const snapshot = snapshotOf(lesson);
      const checked = digestOf(snapshot);
      const stale = lesson.exercises.filter((exercise) => this.entryOf(exercise).checked !== checked);
      if (stale.length === 0 || !isStarter(lesson, snapshot)) return stale;
      for (const exercise of stale)
        if (this.entryOf(exercise).status) this.update(exercise, { status: 'todo', checked });
      return [];
    });
  }

  record({ exercise, verdict, snapshot }: Result): void {
    this.update(exercise, { status: verdict.status, checked: digestOf(snapshot) });
  }

  revealHint(exercise: Exercise): void {
    this.update(exercise, { hints: Math.min(this.hintsShown(exercise).length + 1, exercise.hints.length) });
  }

  setLastShown(exercise: Exercise): void {
    this.change((saved) => (saved.current = keyOf(exercise)));
  }

  forget(exercise: Exercise): void {
    this.change((saved) => delete saved.exercises[keyOf(exercise)]);
  }

  save(): void {
    const changes = this.unsaved.splice(0);
    const latest = this.file.read();
    if (!latest) return;
    const before = JSON.stringify(latest);
    // If the file has gone or been set aside, what is known here is all there is.
    if (Object.keys(latest.exercises).length > 0) {
      for (const change of changes) change(latest);
      this.saved = latest;
    }
    if (JSON.stringify(this.saved) !== before) this.file.write(this.saved);
  }

  private entryOf(exercise: Exercise): Entry {
    return this.saved.exercises[keyOf(exercise)] ?? {};
  }

  private update(exercise: Exercise, fields: Entry): void {
    const key = keyOf(exercise);
    this.change((saved) => (saved.exercises[key] = { ...saved.exercises[key], ...fields }));
  }

  private change(apply: (saved: Saved) => void): void {
    apply(this.saved);
    this.unsaved.push(apply);
  }
}

function keyOf({ lesson, name }: Exercise): string {
  return `${lesson.slug}/${name}`;
}

function digestOf(snapshot: Snapshot): string {
  return createHash('sha256').update(JSON.stringify(snapshot)).digest('hex').slice(0, 16);
}
