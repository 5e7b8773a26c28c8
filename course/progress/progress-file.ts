// The format of .fluxlings/progress.json. See docs/commands.md.
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, messageOf } from '../catalogue/errors.ts';
import { shownPath, type Workspace } from '../catalogue/workspace.ts';
import type { Status } from '../engine/verdict.ts';
import { isRecord } from '../text/json.ts';
import { freshPath, writeAtomically } from './files.ts';

const VERSION = 1;

export interface Entry {
  status?: Status;
  /** A digest of the files that `status` was found for. */
  checked?: string;
  /** How many hints have been shown. */
  hints?: number;
}

export interface Saved {
  version: number;
  /** The key of the exercise that watch mode last showed. */
  current?: string;
  /** By `lesson-slug/functionName`, so that renumbering loses nothing. */
  exercises: Record<string, Entry | undefined>;
}

/** Reads and writes the progress file. No trouble with it stops a command: `warn` hears of it instead. */
export class ProgressFile {
  private readonly path: string;
  private leftAlone = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly warn: (message: string) => void,
  ) {
    this.path = join(workspace.state, 'progress.json');
  }

  /** What is saved, or `undefined` if the file is not ours to use. */
  read(): Saved | undefined {
    if (this.leftAlone) return undefined;
    try {
      const data = parse(readFileSync(this.path, 'utf8'));
      if (isSaved(data)) return data;
      if (isRecord(data) && typeof data.version === 'number' && data.version > VERSION) {
        return this.leaveAlone(
          'is from a newer version of Fluxlings and is left untouched. Update Fluxlings to use it',
        );
      }
      const aside = freshPath((stamp) => join(this.workspace.state, `progress.damaged-${stamp}.json`));
      renameSync(this.path, aside);
      this.warn(
        `The progress file was damaged, and is set aside as ${shownPath(this.workspace, aside)}. Progress is rebuilt from the tests.`,
      );
    } catch (thrown) {
      if (codeOf(thrown) !== 'ENOENT')
        return this.leaveAlone(`cannot be used (${codeOf(thrown) ?? messageOf(thrown)})`);
    }
    return nothingSaved();
  }

  write(saved: Saved): void {
    try {
      writeAtomically(this.path, `${JSON.stringify(saved, undefined, 2)}\n`);
    } catch (thrown) {
      this.leaveAlone(`cannot be written (${codeOf(thrown) ?? messageOf(thrown)})`);
    }
  }

  private leaveAlone(problem: string): undefined {
    this.leftAlone = true;
    this.warn(
      `${shownPath(this.workspace, this.path)} ${problem}. For now, progress comes from the tests and is not saved.`,
    );
  }
}

export function nothingSaved(): Saved {
  return { version: VERSION, exercises: {} };
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

function isSaved(data: unknown): data is Saved {
  return (
    isRecord(data) &&
    data.version === VERSION &&
    isRecord(data.exercises) &&
    Object.values(data.exercises).every(isEntry)
  );
}

function isEntry(entry: unknown): boolean {
  if (!isRecord(entry)) return false;
  const { status = 'todo', hints = 0 } = entry;
  return ['passed', 'failed', 'todo'].includes(status as string) && Number.isInteger(hints) && (hints as number) >= 0;
}
