import { html, type Html } from '../generator/html.ts';
import { marbleFigure } from './diagram/figure.ts';
import type { Scale } from './diagram/layout.ts';
import type { Run } from './tracer/run.ts';

/** The outcome of a run, for the inside of an `.example` box: what went wrong, the diagram and what it printed. */
export function runView({ trace, printed, failure, unfinished }: Run, scale?: Scale): Html {
  return html`${failure && html`<p class="run-problem failed">${failure}</p>`}
  ${unfinished && html`<p class="run-problem">${unfinished}</p>`}
  ${(trace.lanes.length > 0 || !failure) && marbleFigure(trace, scale)}
  ${
    printed.length > 0 &&
    html`<div class="example-output run-output">
      <div class="example-label">Output</div>
      <pre tabindex="0">${printed.join('\n')}</pre>
    </div>`
  }`;
}
