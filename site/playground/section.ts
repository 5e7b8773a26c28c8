import { html } from '../generator/html.ts';
import type { Section } from '../generator/section.ts';
import { PLAYGROUND_PATH as path } from './link.ts';

const title = 'Playground';
const description = 'Run any pipeline on the real library, see its signals, and share it as a link.';

const body = html`<div class="prose">
    <h1>${title}</h1>
    <p>
      ${description} Time is virtual, so an hour's delay takes no time. Import from <code>fluxlings</code>,
      <code>fluxlings/testing</code> and <code>fluxlings/util</code>.
    </p>
    <noscript><p>The playground runs in your browser, so it needs JavaScript.</p></noscript>
  </div>
  <div class="playground needs-js">
    <div class="playground-notice" id="link-notice" hidden>
      <p>This program came from a link, so it runs only when you press Run. Your own draft is untouched.</p>
      <button type="button" class="button" id="back-to-draft">Back to my draft</button>
      <button type="button" class="button" id="adopt">Make this my draft</button>
    </div>
    <p id="playground-problem" role="alert"></p>
    <div class="example">
      <div id="playground-editor"></div>
      <div class="playground-bar">
        <button type="button" class="button primary" id="run" aria-keyshortcuts="Control+Enter Meta+Enter">Run</button>
        <button type="button" class="button" id="stop" disabled>Stop</button>
        <span id="playground-status" role="status"></span>
        <button type="button" class="button" id="share">Share</button>
        <input id="shared-link" aria-label="The link to this program" readonly hidden />
      </div>
    </div>
    <section class="example" id="playground-result" aria-label="Result"></section>
  </div>`;

export const playground: Section = {
  link: { label: title, path },
  scripts: { playground: 'site/playground/main' },
  styles: ['site/playground/playground.css'],
  build: () => ({
    pages: [{ path, title, description, body, wide: true, scripts: ['playground'] }],
    search: [{ path, title, context: title, text: description }],
  }),
};
