// The file that work is exported to and imported from.
import { isRecord } from '../../course/text/json.ts';
import { isProgress, readProgress, type Progress } from './progress.ts';
import type { Key, Store } from './store.ts';

const FORMAT = 'fluxlings-work';
const VERSION = 1;
export const MAX_MEGABYTES = 5;

/** Work by the slug of its lesson. */
export type Work = Readonly<Record<string, { readonly draft?: string; readonly progress: Progress }>>;

/** Why an import was refused. */
export class ImportError extends Error {}

export function exportWork(store: Store): string {
  const lessons = store
    .lessons()
    .map((slug) => [slug, { draft: store.get(`draft:${slug}`), progress: readProgress(store, slug) }]);
  return JSON.stringify({ format: FORMAT, version: VERSION, lessons: Object.fromEntries(lessons) }, undefined, 2);
}

/** Checks the whole of `file`, and changes nothing. */
export async function readWork(file: Blob): Promise<Work> {
  if (file.size > MAX_MEGABYTES * 1_000_000)
    throw new ImportError(`The file is over the limit of ${MAX_MEGABYTES} MB.`);
  const content = parse(await file.text());
  if (!isRecord(content) || content.format !== FORMAT) {
    throw new ImportError('The file is not an export from Fluxlings. Choose the file that Export gave you.');
  }
  if (content.version !== VERSION) {
    throw new ImportError(
      `This site reads version ${VERSION} of the format, and the file is not in it. Use the site that exported it.`,
    );
  }
  if (!isRecord(content.lessons)) throw new ImportError('The file is damaged: it has no list of lessons.');
  if (Object.keys(content.lessons).length === 0) throw new ImportError('The file holds no work.');
  for (const [slug, lesson] of Object.entries(content.lessons)) {
    if (/^[\w-]+$/.test(slug) && isLessonWork(lesson)) continue;
    throw new ImportError(`The file is damaged: the lesson '${slug.slice(0, 40)}' cannot be read.`);
  }
  return content.lessons as Work;
}

/** The lessons whose drafts importing `work` would replace with something else. */
export function draftsReplacedBy(work: Work, store: Store): string[] {
  return Object.keys(work).filter((slug) => {
    const [present, { draft }] = [store.get(`draft:${slug}`), work[slug]];
    return present !== undefined && draft !== undefined && draft !== present;
  });
}

/** Stores all of `work` or none of it. Lessons that it does not have stay as they are. */
export function importWork(work: Work, store: Store): void {
  const entries = new Map<Key, string>();
  for (const [slug, { draft, progress }] of Object.entries(work)) {
    if (draft !== undefined) entries.set(`draft:${slug}`, draft);
    // Progress belongs to a draft, so it comes without one only where there is none to contradict.
    if (draft !== undefined || !store.get(`draft:${slug}`)) entries.set(`progress:${slug}`, JSON.stringify(progress));
  }
  const failure = store.setAll(entries);
  if (failure) throw new ImportError(failure);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ImportError('The file is not complete JSON. Choose the file that Export gave you.');
  }
}

function isLessonWork(value: unknown): boolean {
  return isRecord(value) && ['string', 'undefined'].includes(typeof value.draft) && isProgress(value.progress);
}
