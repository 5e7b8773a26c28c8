// The script of every page. Anything heavy is loaded when it is asked for.
import { find } from './dom.ts';
import { setUpTabs } from './tabs.ts';
import { setUpTheme } from './theme.ts';

setUpTheme(find('#toggle-theme'));
setUpTabs();
