import { counted } from '../../course/text/words.ts';
import { showDialog } from '../client/dialog.ts';
import { button, element, fill, findAll } from '../client/dom.ts';
import { fetchJson, siteUrl } from '../client/site-url.ts';
import { SEARCH_FILE, type SearchEntry } from './entries.ts';
import type { Hit } from './index.ts';

const PROMPT = 'Search the lessons, operators and docs';

let loaded: ((query: string) => Hit[]) | undefined;

async function loadIndex(): Promise<(query: string) => Hit[]> {
  const [{ searcher }, entries] = await Promise.all([import('./index.ts'), fetchJson<SearchEntry[]>(SEARCH_FILE)]);
  return searcher(entries);
}

/** Opens the dialog at once, so that no keystroke is lost while the index loads. */
export async function showSearch(): Promise<void> {
  const input = element('input', {
    type: 'text',
    placeholder: PROMPT,
    'aria-label': PROMPT,
    spellcheck: 'false',
    autocapitalize: 'off',
  });
  const status = element('p', { role: 'status' }, 'Loading…');
  const list = element('ul');
  const field = element(
    'div',
    { class: 'search-field' },
    input,
    button('Close', () => dialog.close()),
  );
  const dialog = showDialog('Search', 'search-dialog', field, list, status);

  list.addEventListener('click', () => dialog.close());
  dialog.addEventListener('keydown', (event) => {
    const stops = [input, ...findAll('a', list)];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Enter' && at === 0) stops[1]?.click();
    else return;
    event.preventDefault();
  });

  const search = (loaded ??= await loadIndex());
  const show = (): void => {
    const query = input.value.trim();
    const hits = search(query);
    fill(list, ...hits.map(hitView));
    if (hits.length > 0) status.textContent = `${counted(hits.length, 'result')}. ↓ and ↑ choose, Enter opens.`;
    else
      status.textContent = query ? `Nothing matches “${query}”.` : 'Try an operator or an idea: flatMap, virtual time.';
  };
  input.addEventListener('input', show);
  show();
}

function hitView({ path, title, context, text, terms }: Hit): HTMLElement {
  const marked = (plain: string): (Node | string)[] =>
    plain
      .split(/([\p{L}\p{N}]+)/u)
      .map((word) => (terms.includes(word.toLowerCase()) ? element('mark', {}, word) : word));
  const parts = [
    element('strong', {}, ...marked(title)),
    element('small', {}, context),
    element('span', {}, ...marked(text)),
  ];
  return element('li', {}, element('a', { href: siteUrl(path) }, ...parts));
}
