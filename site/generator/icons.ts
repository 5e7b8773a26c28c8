import { html, type Html } from './html.ts';

const OUTLINES = {
  search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm9 16-4-4',
  theme: 'M20 14.2A8.2 8.2 0 0 1 9.8 4 8.2 8.2 0 1 0 20 14.2Z',
  code: 'm8 7-5 5 5 5m8-10 5 5-5 5',
};

export function icon(name: keyof typeof OUTLINES): Html {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="${OUTLINES[name]}" /></svg>`;
}

/** A marble on its line, with the bar of completion. It is the page's icon too. */
export const LOGO: Html = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true">
  <rect width="32" height="32" rx="8" fill="#4338ca" />
  <path d="M5 16h20m0-6v12" stroke="#fff" stroke-width="2.4" stroke-linecap="round" />
  <circle cx="14" cy="16" r="6" fill="#fbbf24" stroke="#4338ca" stroke-width="2" />
</svg>`;
