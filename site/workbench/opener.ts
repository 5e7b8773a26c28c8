// The script of a lesson's page. It is small: the editor and the engine are loaded when the workbench is opened.
import { button, find, findAll } from '../client/dom.ts';
import { onDemand } from '../client/on-demand.ts';
import { prefer, preferred } from '../client/preferences.ts';
import { fetchJson } from '../client/site-url.ts';
import { DATA_FILE, type LessonData } from './lesson-data.ts';
import type { Workbench } from './workbench.ts';

const root = find('#workbench');
const launcher = find('#open-workbench');
/** On a narrower screen the workbench covers the page. */
const sideBySide = matchMedia('(width >= 60rem)');
let loading: Promise<Workbench> | undefined;
let opener = launcher;

async function load(): Promise<Workbench> {
  const [{ Workbench }, lesson] = await Promise.all([
    import('./workbench.ts'),
    fetchJson<LessonData>(root.dataset.path + DATA_FILE),
  ]);
  return new Workbench(root, lesson, close);
}

function open(then: (workbench: Workbench) => void): void {
  setOpen(true);
  onDemand('The workbench', async () => then(await (loading ??= load())));
}

function close(): void {
  setOpen(false);
  opener.focus({ preventScroll: true });
}

function setOpen(isOpen: boolean): void {
  // The text flows into a column of another width, and the reader's place should stay where it is.
  const place = findAll('article > *').find((block) => block.getBoundingClientRect().top > 0);
  const before = place?.getBoundingClientRect().top ?? 0;
  root.hidden = !isOpen;
  document.body.classList.toggle('working', isOpen);
  if (scrollY > 0) scrollBy(0, (place?.getBoundingClientRect().top ?? 0) - before);
  if (sideBySide.matches) prefer('workbench', isOpen ? 'open' : 'closed');
}

function openFrom(control: HTMLElement, exercise?: string): void {
  opener = control;
  open((workbench) => {
    if (exercise) workbench.select(exercise);
    workbench.focus();
  });
}

launcher.addEventListener('click', () => openFrom(launcher));

for (const heading of findAll('article h3')) {
  const [, label, name] = /^(\d+\.\d+) ([\w$]+)/.exec(heading.textContent) ?? [];
  if (!name) continue;
  const solve = button('Solve', () => openFrom(solve, name), { class: 'button solve', 'aria-label': `Solve ${label}` });
  heading.classList.add('task-heading');
  heading.append(solve);
}

if (sideBySide.matches && preferred('workbench') === 'open') open(() => {});
