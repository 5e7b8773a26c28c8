import type { Status } from '../../course/engine/verdict.ts';
import { isRecord } from '../../course/text/json.ts';
import type { Store } from './store.ts';

export interface Entry {
  readonly status?: Status;
  /** How many hints have been shown. */
  readonly hints?: number;
}

/** A lesson's entries, by the names of their exercises. */
export type Progress = Readonly<Record<string, Entry | undefined>>;

/** Progress that cannot be read counts as none: running the tests brings it back. */
export function readProgress(store: Store, slug: string): Progress {
  try {
    const progress: unknown = JSON.parse(store.get(`progress:${slug}`) ?? '{}');
    return isProgress(progress) ? progress : {};
  } catch {
    return {};
  }
}

/** Changes one entry, and keeps whatever another tab has recorded meanwhile. */
export function recordProgress(store: Store, slug: string, exercise: string, change: Entry): void {
  const progress = readProgress(store, slug);
  store.set(`progress:${slug}`, JSON.stringify({ ...progress, [exercise]: { ...progress[exercise], ...change } }));
}

export function isProgress(value: unknown): value is Progress {
  return isRecord(value) && Object.values(value).every(isEntry);
}

function isEntry(value: unknown): boolean {
  if (!isRecord(value)) return false;
  const { status = 'todo', hints = 0 } = value;
  return ['passed', 'failed', 'todo'].includes(status as string) && Number.isInteger(hints) && Number(hints) >= 0;
}
