import { html, type Content, type Html } from './html.ts';
import type { Passage } from './outline.ts';
import { linkFrom } from './paths.ts';
import type { Link } from './section.ts';

export interface SidebarLink extends Link {
  /** What goes before the label, such as a number. */
  readonly mark?: Content;
}

/** A list of pages for the side of the one at `path`, whose own headings are listed under it. */
export function sidebar(
  title: string,
  links: readonly SidebarLink[],
  path: string,
  passages: readonly Passage[] = [],
): Html {
  const headings = passages
    .filter(({ level }) => level === 2)
    .map(({ id, heading }) => html`<li><a href="#${id}">${heading}</a></li>`);
  const entry = (link: SidebarLink): Html => {
    const here = link.path === path;
    return html`<li>
      <a href="${linkFrom(path, link.path)}" aria-current="${here ? 'page' : 'false'}">${link.mark}${link.label}</a>
      ${
        here &&
        headings.length > 0 &&
        html`<ul>
          ${headings}
        </ul>`
      }
    </li>`;
  };
  return html`<nav class="sidebar" aria-label="${title}">
    <details><summary>${title}</summary></details>
    <ul>
      ${links.map(entry)}
    </ul>
  </nav>`;
}

/** Links to the pages before and after the one at `path`. */
export function pager(links: readonly Link[], path: string): Html {
  const index = links.findIndex((link) => link.path === path);
  const step = (link: Link | undefined, rel: string, caption: string): Content =>
    link && html`<a rel="${rel}" href="${linkFrom(path, link.path)}"><small>${caption}</small> ${link.label}</a>`;
  return html`<nav class="pager" aria-label="Previous and next">
    ${step(links[index - 1], 'prev', 'Previous')}${step(links[index + 1], 'next', 'Next')}
  </nav>`;
}
