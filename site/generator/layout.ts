import { preferenceKey } from '../client/preferences.ts';
import { Html, html } from './html.ts';
import { icon, LOGO } from './icons.ts';
import { linkFrom } from './paths.ts';
import type { Link, Page } from './section.ts';

/** Runs before the first paint, so that a page never flashes in the wrong theme. */
const EARLY_SCRIPT = new Html(
  `<script>{const root=document.documentElement;root.classList.add('js');` +
    `try{root.dataset.theme=localStorage.getItem('${preferenceKey('theme')}')??''}catch{}}</script>`,
);

/** The whole document of `page`. `links` are the entries of the header. */
export function layout(page: Page, links: readonly Link[]): string {
  const to = (target: string): string => linkFrom(page.path, target);
  const scripts = ['page', ...(page.scripts ?? [])];
  return html`<!doctype html>
    <html lang="en" data-root="${to('')}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.path === '' ? page.title : `${page.title} · Fluxlings`}</title>
        <meta name="description" content="${page.description}" />
        <link rel="icon" href="${to('assets/icon.svg')}" type="image/svg+xml" />
        ${EARLY_SCRIPT}
        <link rel="stylesheet" href="${to('assets/site.css')}" />
        ${scripts.map((name) => html`<script type="module" src="${to(`assets/${name}.js`)}"></script>`)}
      </head>
      <body>
        <a class="skip-link" href="#content">Skip to the content</a>
        ${header(page, links)}
        <div class="frame">
          ${page.sidebar}
          <main id="content" class="${page.wide ? 'wide' : 'narrow'}">${page.body}</main>
          ${page.aside}
        </div>
        <footer class="site-footer">
          Fluxlings is free software under the MIT licence. It is not affiliated with Project Reactor or its owners.
        </footer>
      </body>
    </html>`.markup;
}

function header({ path }: Page, links: readonly Link[]): Html {
  const entry = (link: Link): Html =>
    html`<a href="${linkFrom(path, link.path)}" aria-current="${String(path.startsWith(link.path))}">${link.label}</a>`;
  return html`<header class="site-header">
    <a class="brand" href="${linkFrom(path, '')}">${LOGO}Fluxlings</a>
    <nav aria-label="Site">${links.map(entry)}</nav>
    <button type="button" class="search-button needs-js" id="open-search" aria-keyshortcuts="/">
      ${icon('search')}<span>Search</span><kbd aria-hidden="true">/</kbd>
    </button>
    <button type="button" class="icon-button needs-js" id="toggle-theme" aria-label="Dark theme">
      ${icon('theme')}
    </button>
  </header>`;
}
