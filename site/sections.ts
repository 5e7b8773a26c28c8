import { editor } from './editor/section.ts';
import { explorer } from './explorer/section.ts';
import type { Section } from './generator/section.ts';
import { marbles } from './marbles/section.ts';
import { api } from './pages/api.ts';
import { docs } from './pages/docs.ts';
import { home } from './pages/home.ts';
import { lessons } from './pages/lessons.ts';
import { playground } from './playground/section.ts';

/** What every page has. */
const frame: Section = {
  scripts: { page: 'site/client/page' },
  styles: ['tokens', 'base', 'frame', 'prose', 'code', 'dialogs'].map((name) => `site/styles/${name}.css`),
};

/** The parts of the site, in the order of their links in the header. */
export const SECTIONS: readonly Section[] = [frame, marbles, editor, home, lessons, explorer, playground, docs, api];
