// The tracks on which marbles are moved. They are drawn at build time, and main.ts brings them to life.
import { html, type Html } from '../generator/html.ts';
import { MARGIN } from '../marbles/diagram/layout.ts';
import { shape, svg } from '../marbles/diagram/shapes.ts';
import { SPAN, type Marble, type Track } from './scenario.ts';

export function tracksView(tracks: readonly Track[]): Html {
  const trackView = (track: Track): Html =>
    html`<div class="track" role="group" aria-label="${track.name}">
      <code aria-hidden="true">${track.kind === 'Subscriber' ? "the subscriber's requests" : track.name}</code>
      <div class="track-line">${track.marbles.map((marble) => handle(marble, track))}</div>
    </div>`;
  return html`<div class="tracks marbles needs-js" style="--left: ${MARGIN.left}px; --right: ${MARGIN.right}px">
    ${tracks.map(trackView)}
  </div>`;
}

function handle({ kind, text, time }: Marble, track: Track): Html {
  const names = {
    next: `Value ${text} of ${track.name}`,
    complete: `Completion of ${track.name}`,
    error: `Error of ${track.name}`,
    request: text === '∞' ? 'Unbounded request' : `Request for ${text}`,
    cancel: 'Cancel',
  };
  const picture = svg('g', { class: kind }, shape(kind, kind === 'cancel' ? kind : text));
  return html`<div
    class="handle"
    data-kind="${kind}"
    role="slider"
    tabindex="0"
    aria-label="${names[kind]}"
    aria-valuemin="0"
    aria-valuemax="${SPAN}"
    aria-valuenow="${time}"
    aria-valuetext="${time} ms"
    style="left: ${(100 * time) / SPAN}%"
  >
    ${svg('svg', { viewBox: '-22 -22 44 44', 'aria-hidden': 'true' }, picture)}
  </div>`;
}
