import { describe, expect, test } from 'vitest';
import { draftsReplacedBy, exportWork, importWork, readWork } from '../work/backup.ts';
import { Draft } from '../work/draft.ts';
import { readProgress, recordProgress } from '../work/progress.ts';
import { Store } from '../work/store.ts';

/** A browser's storage, with room for `limit` characters of values. */
function storageOf(limit = Infinity) {
  const items = new Map();
  return {
    items,
    limit,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const size = [...new Map(items).set(key, value).values()].join('').length;
      if (size > this.limit) throw new DOMException('Full', 'QuotaExceededError');
      items.set(key, value);
    },
  };
}

function tabOn(storage) {
  const store = new Store(() => storage);
  const shown = [];
  return { store, shown, draft: new Draft(store, 'mono', (text) => shown.push(text)) };
}

const fileOf = (lessons, version = 1) => new Blob([JSON.stringify({ format: 'fluxlings-work', version, lessons })]);

describe('a draft', () => {
  test('is held while storage is full, and saved once there is room', () => {
    const storage = storageOf(5);
    const { store, draft } = tabOn(storage);
    draft.save('too long');
    expect([draft.unsaved, draft.text, store.problem]).toEqual([true, 'too long', "This browser's storage is full."]);
    storage.limit = 100;
    draft.save('long, but fine');
    expect([draft.unsaved, store.saved('draft:mono'), store.problem]).toEqual([false, 'long, but fine', undefined]);
  });

  test.each(['mine', 'theirs'])('that two tabs have changed waits for a choice: %s', (choice) => {
    const storage = storageOf();
    const [here, there] = [tabOn(storage), tabOn(storage)];
    there.draft.save('theirs');
    here.draft.save('mine');
    expect([here.draft.inConflict, here.store.saved('draft:mono')]).toEqual([true, 'theirs']);
    here.draft.resolve(choice);
    expect([here.draft.inConflict, here.draft.unsaved, here.store.saved('draft:mono')]).toEqual([false, false, choice]);
    expect(here.shown).toEqual(choice === 'theirs' ? ['theirs'] : []);
  });

  test('that is unsaved is not replaced by what another tab saves', async () => {
    const storage = storageOf(6);
    const [here, there] = [tabOn(storage), tabOn(storage)];
    here.draft.save('mine, unsaved');
    there.draft.save('theirs');
    await here.store.announce();
    expect([here.draft.inConflict, here.draft.text, here.shown]).toEqual([true, 'mine, unsaved', []]);
  });
});

test('progress from two tabs adds up, and damaged progress counts as none', () => {
  const storage = storageOf();
  const [here, there] = [tabOn(storage).store, tabOn(storage).store];
  recordProgress(here, 'mono', 'greeting', { status: 'passed' });
  recordProgress(there, 'mono', 'greeting', { hints: 1 });
  expect(readProgress(here, 'mono')).toEqual({ greeting: { status: 'passed', hints: 1 } });
  here.set('progress:mono', '{"greeting":');
  expect(readProgress(here, 'mono')).toEqual({});
});

describe('an import', () => {
  test('brings back what was exported, and leaves other lessons alone', async () => {
    const [from, to] = [tabOn(storageOf()).store, tabOn(storageOf()).store];
    from.set('draft:mono', 'é\n"quoted"');
    recordProgress(from, 'mono', 'greeting', { status: 'passed' });
    to.set('draft:mono', 'older');
    to.set('draft:flux', 'kept');
    const work = await readWork(new Blob([exportWork(from)]));
    expect(draftsReplacedBy(work, to)).toEqual(['mono']);
    importWork(work, to);
    expect([to.get('draft:mono'), to.get('draft:flux')]).toEqual(['é\n"quoted"', 'kept']);
    expect(readProgress(to, 'mono')).toEqual({ greeting: { status: 'passed' } });
  });

  test.each([
    ['not an export', new Blob(['[]'])],
    ['version 1', fileOf({}, 2)],
    ['no list of lessons', fileOf(null)],
    ['holds no work', fileOf({})],
    ["'flux' cannot be read", fileOf({ mono: { draft: '', progress: {} }, flux: { draft: 3, progress: {} } })],
    ["'mono' cannot be read", fileOf({ mono: { progress: { greeting: { status: 'splendid' } } } })],
  ])('is refused: %s', async (reason, file) => {
    await expect(readWork(file)).rejects.toThrow(reason);
  });

  test('that does not fit changes nothing', async () => {
    const storage = storageOf(30);
    const { store } = tabOn(storage);
    store.set('draft:mono', 'mine');
    const before = new Map(storage.items);
    const work = await readWork(
      fileOf({ mono: { draft: 'new', progress: {} }, flux: { draft: 'x'.repeat(30), progress: {} } }),
    );
    expect(() => importWork(work, store)).toThrow('full');
    expect(storage.items).toEqual(before);
  });
});
