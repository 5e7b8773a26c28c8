import { counted } from '../../course/text/words.ts';
import { showDialog } from '../client/dialog.ts';
import { button, element, fill } from '../client/dom.ts';
import { draftsReplacedBy, exportWork, ImportError, importWork, MAX_MEGABYTES, readWork, type Work } from './backup.ts';
import { store } from './page-store.ts';

const URL_LIFETIME_MILLIS = 60_000;

export function downloadWork(): void {
  const href = URL.createObjectURL(new Blob([exportWork(store)], { type: 'application/json' }));
  element('a', { href, download: 'fluxlings-work.json' }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME_MILLIS);
}

/** Opens the dialog for exporting and importing. */
export function showWorkDialog(): void {
  const outcome = element('div', { role: 'status' });
  const picker = element('input', { type: 'file', accept: '.json,application/json', hidden: '' });
  const say = (tone: string, text: string, ...actions: Node[]): void =>
    fill(outcome, element('div', { class: `message ${tone}` }, element('p', {}, text), ...actions));

  function refuse(thrown: unknown): void {
    say(
      'failed',
      `${thrown instanceof ImportError ? thrown.message : 'The file could not be read.'} Nothing was changed.`,
    );
  }

  function accept(work: Work): void {
    try {
      importWork(work, store);
      say('passed', `Imported your work on ${counted(Object.keys(work).length, 'lesson')}.`);
    } catch (thrown) {
      refuse(thrown);
    }
  }

  function offer(work: Work): void {
    const replaced = draftsReplacedBy(work, store);
    if (replaced.length === 0) return accept(work);
    say(
      'notice',
      `This would replace your different draft of: ${replaced.join(', ')}. To keep both, export first.`,
      button('Replace', () => accept(work)),
      button('Cancel', () => fill(outcome)),
    );
  }

  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    if (file) readWork(file).then(offer, refuse);
    // The same file may be chosen again.
    picker.value = '';
  });

  const dialog = showDialog(
    'Your work',
    'work-dialog',
    element('h2', {}, 'Your work'),
    element(
      'p',
      {},
      'Drafts and progress are kept in this browser, and nowhere else. Export them as a backup, or to carry on in another browser.',
    ),
    element('p', {}, `An import may be up to ${MAX_MEGABYTES} MB. It changes only the lessons that are in the file.`),
    outcome,
    element(
      'div',
      { class: 'actions' },
      button('Export', downloadWork, { class: 'button primary' }),
      button('Import…', () => picker.click()),
      picker,
      button('Close', () => dialog.close()),
    ),
  );
  if (store.problem) say('notice', `${store.problem} Export your work before you leave the page.`);
}
