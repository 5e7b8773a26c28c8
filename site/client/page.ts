// The script of every page. Anything heavy is loaded when it is asked for.
import { showSearch } from '../search/dialog.ts';
import { setUpMarks } from '../work/marks.ts';
import { find, findAll } from './dom.ts';
import { onDemand } from './on-demand.ts';
import { setUpTabs } from './tabs.ts';
import { setUpTheme } from './theme.ts';

function openSearch(): void {
  onDemand('Search', showSearch);
}

setUpTheme(find('#toggle-theme'));
setUpTabs();
setUpMarks();

find('#open-search').addEventListener('click', openSearch);
addEventListener('keydown', (event) => {
  const typing = event.target instanceof Element && event.target.closest('input, textarea, [contenteditable]');
  const shortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !typing;
  if (!shortcut || event.defaultPrevented || document.querySelector('dialog')) return;
  event.preventDefault();
  openSearch();
});

for (const opener of findAll('.open-work')) {
  opener.addEventListener('click', () =>
    onDemand('Export and import', async () => (await import('../work/dialog.ts')).showWorkDialog()),
  );
}

// In a long sidebar, the current page may be below the fold.
for (const current of findAll('.sidebar [aria-current="page"]')) {
  find('.sidebar').scrollTop = current.offsetTop - innerHeight / 3;
}
