import { element } from './dom.ts';

/** Shows a modal dialog, which Escape or a click beside it closes, and which is then removed. */
export function showDialog(label: string, className: string, ...content: Node[]): HTMLDialogElement {
  const dialog = element('dialog', { class: className, 'aria-label': label }, element('div', {}, ...content));
  dialog.addEventListener('mousedown', ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
