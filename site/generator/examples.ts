// Puts the fences of one example together: the TypeScript, its Java twin, what both print, and the diagram.
import type { Highlight } from './highlight.ts';
import { html, type Html } from './html.ts';

export interface ExampleParts {
  readonly language: string;
  readonly code: string;
  readonly output?: string;
  readonly java?: string;
  readonly diagram?: Html;
}

/** Without a script both languages show, each under its name. site/client/tabs.ts turns them into tabs. */
export function exampleView({ language, code, output, java, diagram }: ExampleParts, highlight: Highlight): Html {
  const panel = (name: string, listing: Html): Html =>
    html`<div class="example-panel" data-language="${name}">
      <div class="example-label">${name}</div>
      ${listing}
    </div>`;
  const listings =
    java === undefined
      ? highlight(code, language)
      : html`<div class="example-tabs">
          ${panel('TypeScript', highlight(code, language))}${panel('Java', highlight(java, 'java'))}
        </div>`;
  return html`<div class="example">
    ${listings}
    ${
      output !== undefined &&
      html`<div class="example-output">
        <div class="example-label">Output</div>
        ${highlight(output, 'text')}
      </div>`
    }
    ${diagram && html`<div class="example-diagram">${diagram}</div>`}
  </div>`;
}
