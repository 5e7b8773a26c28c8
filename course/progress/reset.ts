// Takes exercises back to their starters. Every backup is on disk before any file changes.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lesson } from '../catalogue/catalogue.ts';
import type { Target } from '../catalogue/names.ts';
import { readText, readVerbatim } from '../catalogue/read-text.ts';
import { shownPath, type Workspace } from '../catalogue/workspace.ts';
import { restoreExercise } from '../text/restore.ts';
import { freshPath, writeOrExplain } from './files.ts';

interface Change {
  readonly lesson: Lesson;
  /** Absent if the file is. */
  readonly before?: Buffer;
  readonly after: string;
}

/** Whether resetting `targets` would change any file. */
export function needsReset(targets: readonly Target[]): boolean {
  return targets.flatMap(changeFor).length > 0;
}

/** Resets `targets`, each of a different lesson. Returns the path of the backup, if there was anything to keep. */
export function reset(workspace: Workspace, targets: readonly Target[]): string | undefined {
  const changes = targets.flatMap(changeFor);
  const folder = freshPath((stamp) => join(workspace.state, 'backups', stamp));
  const backups = changes.flatMap(({ lesson, before }) => {
    if (!before) return [];
    const backup = join(folder, lesson.folder, 'exercise.ts');
    writeOrExplain(backup, before, 'Nothing was reset, because the backup could not be written');
    return [backup];
  });
  for (const { lesson, after } of changes)
    writeOrExplain(lesson.files.exercise, after, `${lesson.folder} could not be reset`);
  return backups.length === 0 ? undefined : shownPath(workspace, backups.length === 1 ? backups[0] : folder);
}

function changeFor({ lesson, exercise }: Target): Change[] {
  const file = lesson.files.exercise;
  const starter = readText(lesson.files.starter);
  if (!existsSync(file)) return [{ lesson, after: starter }];
  const before = readFileSync(file);
  const partly = exercise && before.toString().trim() !== '';
  const after = partly ? restoreExercise(readVerbatim(file), starter, exercise.name) : starter;
  return before.equals(Buffer.from(after)) ? [] : [{ lesson, before, after }];
}
