// Shows progress wherever the generator has left a place for it.
import { findAll } from '../client/dom.ts';
import { store } from './page-store.ts';
import { readProgress } from './progress.ts';

/** Each element with a `data-lesson` lists, in `data-exercises`, those of its exercises that a browser can run. */
function tally({ dataset: { lesson = '', exercises = '' } }: HTMLElement): { passed: string[]; total: number } {
  const progress = readProgress(store, lesson);
  const names = exercises.split(' ').filter(Boolean);
  return { passed: names.filter((name) => progress[name]?.status === 'passed'), total: names.length };
}

function showMarks(): void {
  for (const mark of findAll('[data-lesson]')) {
    const { passed, total } = tally(mark);
    mark.style.setProperty('--done', String(passed.length / (total || 1)));
    mark.classList.toggle('finished', total > 0 && passed.length === total);
    for (const dot of findAll('[data-exercise]', mark)) {
      dot.classList.toggle('passed', passed.includes(dot.dataset.exercise ?? ''));
    }
    for (const count of findAll('.passed-count', mark))
      count.textContent = passed.length > 0 ? `${passed.length} of ` : '';
  }
}

/** Points the home page's first button at the first unfinished lesson, once any exercise has been passed. */
function showWhereToContinue(start: HTMLAnchorElement): void {
  const lessons = findAll<HTMLAnchorElement>('a[data-lesson]').map((card) => ({ card, ...tally(card) }));
  const next = lessons.find(({ passed, total }) => passed.length < total);
  if (!next || lessons.every(({ passed }) => passed.length === 0)) return;
  start.href = next.card.href;
  start.textContent = `Continue with lesson ${next.card.dataset.number}`;
}

export function setUpMarks(): void {
  const show = (): void => {
    showMarks();
    findAll<HTMLAnchorElement>('#start').forEach(showWhereToContinue);
  };
  store.onChange(show);
  show();
}
