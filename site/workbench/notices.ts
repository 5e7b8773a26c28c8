import { button, element, fill } from '../client/dom.ts';
import { downloadWork } from '../work/dialog.ts';
import type { Draft } from '../work/draft.ts';

/** The strip above the editor that says what has happened to the draft. */
export class Notices {
  private readonly warning = element('div', { role: 'alert' });
  private readonly news = element('div', { role: 'status' });
  readonly root = element('div', { class: 'notices' }, this.warning, this.news);
  private warned: string | undefined;

  /** Warns for as long as `draft` is not being saved. `problem` is the storage's. */
  warnAbout(draft: Draft, problem: string | undefined): void {
    const text = draft.inConflict
      ? 'Another tab has changed this file too. Your changes here are not saved until you choose.'
      : problem && `${problem} Your work is not being saved: export it before you leave this page.`;
    // A screen reader would repeat the alert on every keystroke.
    if (text === this.warned) return;
    this.warned = text;
    const actions = draft.inConflict
      ? [
          button('Keep this version', () => draft.resolve('mine')),
          button('Use the other', () => draft.resolve('theirs')),
        ]
      : [button('Export', downloadWork)];
    fill(this.warning, text && message('failed', text, actions));
  }

  /** Says that the file was changed by something other than typing, and offers the way back. */
  tell(text: string, undo: (() => void) | undefined): void {
    fill(this.news, message('notice', text, undo ? [button('Undo', undo)] : []));
  }

  offerAlso(action: HTMLElement): void {
    this.news.firstElementChild?.append(action);
  }

  clearNews(): void {
    fill(this.news);
  }
}

function message(tone: string, text: string, actions: HTMLElement[]): HTMLElement {
  return element('div', { class: `message ${tone}` }, element('p', {}, text), ...actions);
}
