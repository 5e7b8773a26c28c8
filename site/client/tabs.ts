import { button, element, findAll } from './dom.ts';
import { prefer, preferred } from './preferences.ts';

/** Turns each example that comes in two languages into tabs. Choosing a language chooses it everywhere. */
export function setUpTabs(): void {
  const groups = findAll('.example-tabs').map((group, index) => tabsOf(group, index, choose));
  const show = (language: string): void => groups.forEach((select) => select(language));

  function choose(language: string, tab: HTMLElement): void {
    // The examples above change in height, and this one should stay under the pointer.
    const before = tab.getBoundingClientRect().top;
    show(language);
    scrollBy(0, tab.getBoundingClientRect().top - before);
    tab.focus();
    prefer('language', language);
  }

  show(preferred('language') === 'Java' ? 'Java' : 'TypeScript');
}

function tabsOf(
  group: HTMLElement,
  index: number,
  choose: (language: string, tab: HTMLElement) => void,
): (language: string) => void {
  const pairs = findAll('.example-panel', group).map((panel) => {
    const { language = '' } = panel.dataset;
    const id = `example-${index}-${language}`;
    const attributes = { class: 'tab', role: 'tab', id: `${id}-tab`, 'aria-controls': id };
    const tab = button(language, () => choose(language, tab), attributes);
    Object.assign(panel, { id, role: 'tabpanel' }).setAttribute('aria-labelledby', tab.id);
    return { language, tab, panel };
  });
  const list = element('div', { role: 'tablist', 'aria-label': 'Language' }, ...pairs.map(({ tab }) => tab));
  list.addEventListener('keydown', ({ key, target }) => {
    if (key === 'ArrowLeft' || key === 'ArrowRight') pairs.find(({ tab }) => tab !== target)?.tab.click();
  });
  group.prepend(list);

  return (chosen) => {
    for (const { language, tab, panel } of pairs) {
      panel.hidden = language !== chosen;
      tab.tabIndex = panel.hidden ? -1 : 0;
      tab.setAttribute('aria-selected', String(!panel.hidden));
    }
  };
}
