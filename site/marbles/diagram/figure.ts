// Draws a trace as a marble diagram. It makes markup and needs no browser, so the same code serves builds and pages.
import { html, type Content, type Html } from '../../generator/html.ts';
import { endsLane, type SignalKind, type Trace } from '../trace.ts';
import { layOut, type Mark, type Scale } from './layout.ts';
import { outlineOf, type Outline, type Row } from './rows.ts';
import { axis, FAR_RIGHT, shape, svg } from './shapes.ts';
import { timeText, workerTags } from './text.ts';
import { noteOn, REFUSED, signalText, storyOf, summaryOf } from './words.ts';

/** marbles.css gives each label the same height. */
const ROW_HEIGHT = 72;
const LINE_OFFSET = 40;
const AXIS_HEIGHT = 22;
const WORKER_COLOURS = 7;
const LEGEND: Readonly<Record<SignalKind, string>> = {
  subscribe: 'subscribe',
  request: 'request(n), going up',
  cancel: 'cancel, going up',
  next: 'value',
  complete: 'complete',
  error: 'error',
};

/** The diagram of a run, with its legend and its text alternative. */
export function marbleFigure(trace: Trace, scale?: Scale): Html {
  const outline = outlineOf(trace);
  const { rows, signals, omissions } = outline;
  if (rows.length === 0)
    return html`<p class="marbles-none">Nothing was subscribed to, so there are no signals to draw.</p>`;
  const working = signals.filter(({ kind }) => kind !== 'subscribe').map(({ worker }) => worker);
  const byName = [...new Set(working)].sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));
  const workers = [...new Set(['main', ...byName])];
  const tags = workerTags(workers);
  const { marks, instants, width } = layOut(signals, tags, scale);
  const bottom = rows.length * ROW_HEIGHT + 4;
  const height = bottom + AXIS_HEIGHT;

  const drawRow = (row: Row, index: number): Html => {
    const own = marks.filter(({ signal }) => signal.row === row);
    const startsGroup = index > 0 && !rows[index - 1].consumer;
    return svg(
      'g',
      { class: row.consumer ? 'lane' : 'lane last', transform: `translate(0 ${index * ROW_HEIGHT + LINE_OFFSET})` },
      startsGroup && svg('line', { class: 'divider', x2: FAR_RIGHT, y1: -LINE_OFFSET, y2: -LINE_OFFSET }),
      lifelines(own),
      own.map((mark) => drawMark(mark, colourOf(mark.signal.worker, workers))),
    );
  };
  const picture = svg(
    'svg',
    {
      viewBox: `0 0 ${width} ${height}`,
      preserveAspectRatio: 'xMinYMin',
      role: 'img',
      'aria-label': `Marble diagram. ${summaryOf(outline)}`,
    },
    axis(instants, bottom),
    rows.map(drawRow),
  );
  return html`<figure class="marbles">
    <div class="marbles-scroll" tabindex="0" role="group" aria-label="Marble diagram">
      <div class="marbles-canvas" style="--width: ${width}; --height: ${height}">${picture}${labels(outline)}</div>
    </div>
    <figcaption>
      ${omissions.length > 0 && html`<p class="marbles-omitted">${omissions.join(' ')}</p>`} ${legend(outline, tags)}
      ${inWords(outline)}
    </figcaption>
  </figure>`;
}

function colourOf(worker: string, workers: readonly string[]): string {
  return worker === 'main' ? '' : ` on-${(workers.indexOf(worker) - 1) % WORKER_COLOURS}`;
}

function drawMark({ signal, caption, tag, x }: Mark, colour: string): Html {
  const attributes = { class: signal.kind + colour + (signal.refused ? ' refused' : ''), transform: `translate(${x})` };
  const title = `${signalText(signal)} at ${timeText(signal.time)} on ${signal.worker}`;
  return svg('g', attributes, svg('title', {}, title), shape(signal.kind, caption, tag));
}

/** A line for each subscription, from its start to its end, or to the edge if it has none. */
function lifelines(marks: readonly Mark[]): Content {
  return marks
    .filter(({ signal }) => signal.kind === 'subscribe')
    .map(({ signal: { lane }, x }) => {
      const end = marks.find(({ signal }) => signal.lane === lane && endsLane(signal.kind));
      return svg('line', { x1: x, x2: end?.x ?? FAR_RIGHT });
    });
}

/** They lie over the picture, so that they stay in view when it is scrolled, and are cut to fit any screen. */
function labels(outline: Outline): Html {
  const label = (row: Row): Html => {
    const note = noteOn(row, outline);
    return html`<div>
      <p title="${row.label}"><code>${row.label}</code>${note && html`<small>${note}</small>`}</p>
    </div>`;
  };
  return html`<div class="marbles-labels" aria-hidden="true">${outline.rows.map(label)}</div>`;
}

function legend({ signals }: Outline, tags: ReadonlyMap<string, string>): Html {
  const entry = (kind: SignalKind, text: string, classes = ''): Html =>
    html`<li>${svg('svg', { viewBox: '-15 -15 30 30' }, svg('g', { class: kind + classes }, shape(kind)))}${text}</li>`;
  const workers = [...tags.keys()];
  const valueOnMain = signals.some(({ kind, worker }) => kind === 'next' && worker === 'main');
  const named = workers.length > 1;
  const kinds = (Object.keys(LEGEND) as SignalKind[]).filter(
    (kind) => !(named && kind === 'next') && signals.some((signal) => signal.kind === kind),
  );
  const workerEntry = ([worker, tag]: [string, string]): Html =>
    entry('next', tag === worker ? `on ${worker}` : `${tag}: on ${worker}`, colourOf(worker, workers));
  return html`<ul class="marbles-legend" aria-hidden="true">
    ${kinds.map((kind) => entry(kind, kind === 'next' ? 'value, on main' : LEGEND[kind]))}
    ${signals.some(({ refused }) => refused) && entry('next', REFUSED, ' refused')}
    ${named && [...tags].filter(([worker]) => worker !== 'main' || valueOnMain).map(workerEntry)}
  </ul>`;
}

function inWords(outline: Outline): Html {
  const item = (row: Row): Html => {
    const note = noteOn(row, outline);
    return html`<li><code>${row.label}</code>${note && ` (${note})`}. ${storyOf(row, outline)}</li>`;
  };
  return html`<details>
    <summary>The diagram in words</summary>
    <ol>
      ${outline.rows.map(item)}
    </ol>
  </details>`;
}
