// The playground's page. The editor holds either the reader's draft or the program of a link, and never mixes them:
// edits to the first are saved in the browser, and edits to the second in the address.
import { find } from '../client/dom.ts';
import { Editor } from '../editor/editor.ts';
import { runView } from '../marbles/run-view.ts';
import { Runner } from '../marbles/runner.ts';
import { store } from '../work/page-store.ts';
import { fragmentOf, LinkError, programIn } from './link.ts';
import { STARTER } from './starter.ts';

const DRAFT = 'playground:draft';
/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MILLIS = 400;

const [status, problem, result] = ['status', 'problem', 'result'].map((id) => find(`#playground-${id}`));
const linkNotice = find('#link-notice');
const stopButton = find<HTMLButtonElement>('#stop');
const shared = find<HTMLInputElement>('#shared-link');
const runner = new Runner();
let editor: Editor;
let addressTimer: ReturnType<typeof setTimeout> | undefined;

/** Shows what the address asks for. */
function open(): void {
  runner.stop();
  clearTimeout(addressTimer);
  problem.textContent = status.textContent = '';
  result.replaceChildren();
  const linked = reportingBadLinks(() => programIn(location.hash));
  linkNotice.hidden = linked === undefined;
  shared.hidden = stopButton.disabled = true;
  // A new editor has a new history, so that undo cannot bring one program into the other.
  editor?.view.destroy();
  const text = linked ?? store.get(DRAFT) ?? STARTER;
  editor = new Editor({ parent: find('#playground-editor'), text, label: 'Your program', onChange: keep, onRun: run });
  if (linked === undefined && text === STARTER) void run();
}

function keep(text: string): void {
  shared.hidden = true;
  if (linkNotice.hidden) return saveDraft(text);
  clearTimeout(addressTimer);
  addressTimer = setTimeout(keepInAddress, ADDRESS_DELAY_MILLIS);
}

function saveDraft(text: string): void {
  // Writing back what another tab has just saved could undo its next keystroke.
  if (text !== store.get(DRAFT)) store.set(DRAFT, text);
  const unsaved = `Your draft could not be saved. ${store.problem} Use Share to keep a link to it.`;
  problem.textContent = store.isHeld(DRAFT) ? unsaved : '';
}

function keepInAddress(): void {
  problem.textContent = '';
  reportingBadLinks(() => history.replaceState(null, '', fragmentOf(editor.text)));
}

async function run(): Promise<void> {
  // A fresh worker, so that nothing is left of the last program.
  runner.stop();
  status.textContent = 'Running…';
  stopButton.disabled = false;
  const outcome = await runner.run(editor.text);
  if (!outcome) return;
  runner.stop();
  stopButton.disabled = true;
  result.innerHTML = runView(outcome).markup;
  status.textContent = outcome.failure ? 'It failed.' : outcome.unfinished ? 'It did not finish.' : 'Finished.';
}

function stop(): void {
  runner.stop();
  find('#run').focus();
  stopButton.disabled = true;
  status.textContent = 'Stopped.';
}

async function share(): Promise<void> {
  const fragment = reportingBadLinks(() => fragmentOf(editor.text));
  if (fragment === undefined) return;
  shared.value = new URL(fragment, location.href).href;
  shared.hidden = false;
  shared.select();
  try {
    await navigator.clipboard.writeText(shared.value);
    status.textContent = 'The link is copied.';
  } catch {
    status.textContent = 'Copy the link below.';
  }
}

function backToDraft(): void {
  keepInAddress();
  history.pushState(null, '', location.pathname);
  open();
  editor.view.focus();
}

function adopt(): void {
  const replacesWork = ![undefined, STARTER, editor.text].includes(store.get(DRAFT));
  if (replacesWork && !confirm('Replace your own draft with this program? The draft will be lost.')) return;
  store.set(DRAFT, editor.text);
  backToDraft();
  saveDraft(editor.text);
}

function reportingBadLinks<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (thrown) {
    if (!(thrown instanceof LinkError)) throw thrown;
    problem.textContent = thrown.message;
    return undefined;
  }
}

for (const [id, action] of Object.entries({ run, stop, share, adopt, 'back-to-draft': backToDraft })) {
  find(`#${id}`).addEventListener('click', action);
}
store.onChange(() => linkNotice.hidden && editor.replace(store.get(DRAFT) ?? editor.text));
// Other fragments, such as the skip link's, only move within the page.
addEventListener('hashchange', () => /^(#code=|$)/.test(location.hash) && open());
open();
