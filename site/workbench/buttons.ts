import { button, element } from '../client/dom.ts';

const RUN_KEY = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘ Enter' : 'Ctrl Enter';

/** The Run button, whose shortcut works anywhere in `scope`. */
export function runButton(scope: HTMLElement, run: () => void): HTMLElement {
  scope.addEventListener('keydown', (event) => {
    // The editor has acted on what it has prevented.
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    run();
  });
  const made = button('Run', run, { class: 'button primary' });
  made.append(element('kbd', { 'aria-hidden': 'true' }, RUN_KEY));
  return made;
}

/** A button that shows only its sign where room is short. */
export function signedButton(label: string, sign: string, onClick: () => void): HTMLElement {
  return button(element('span', {}, label), onClick, { class: 'button quiet', 'aria-label': label, 'data-sign': sign });
}
