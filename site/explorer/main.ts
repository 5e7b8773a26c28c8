// An operator's page. Each move rewrites the scenario's program, runs it on the library, and redraws the result.
import { find, findAll } from '../client/dom.ts';
import { siteUrl } from '../client/site-url.ts';
import { outlineOf } from '../marbles/diagram/rows.ts';
import { summaryOf } from '../marbles/diagram/words.ts';
import { runView } from '../marbles/run-view.ts';
import { Runner } from '../marbles/runner.ts';
import type { Run } from '../marbles/tracer/run.ts';
import { fragmentOf, PLAYGROUND_PATH } from '../playground/link.ts';
import { listenForMoves, place } from './handles.ts';
import { programOf } from './program.ts';
import { moved, SPAN, type Scenario } from './scenario.ts';

const explorer = find('#explorer');
const result = find('#explorer-result');
const first: { scenario: Scenario; run: Run } = JSON.parse(explorer.dataset.first ?? '');
const handles = findAll('.track', explorer).map((track) => findAll('.handle', track));
const runner = new Runner();
let { scenario, run } = first;
let running = false;
let drawnWidth = 0;

function change(next: Scenario): void {
  const program = programOf(next);
  if (program === programOf(scenario)) return;
  scenario = next;
  next.tracks.forEach(({ marbles }, track) => marbles.forEach(({ time }, index) => place(handles[track][index], time)));
  find('#explorer-program code').textContent = program;
  find<HTMLAnchorElement>('#open-in-playground').href = siteUrl(PLAYGROUND_PATH + fragmentOf(program));
  if (!running) void recompute();
}

/** Moves come faster than runs, so each run takes the latest scenario and those between are skipped. */
async function recompute(): Promise<void> {
  running = true;
  for (let done: Scenario | undefined; done !== scenario; draw()) {
    done = scenario;
    run = (await runner.run(programOf(done))) ?? run;
  }
  running = false;
  find('#explorer-status').textContent = run.failure ?? summaryOf(outlineOf(run.trace));
}

function draw(): void {
  const scrolled = result.querySelector('.marbles-scroll')?.scrollLeft ?? 0;
  const wordsShown = result.querySelector('details')?.open ?? false;
  drawnWidth = result.clientWidth;
  result.innerHTML = runView(run, { span: SPAN, width: drawnWidth }).markup;
  result.querySelector('details')?.toggleAttribute('open', wordsShown);
  result.querySelector('.marbles-scroll')?.scrollTo(scrolled, 0);
}

handles.forEach((row, track) =>
  row.forEach((handle, index) =>
    listenForMoves(handle, (time) =>
      change({ ...scenario, tracks: scenario.tracks.with(track, moved(scenario.tracks[track], index, time)) }),
    ),
  ),
);
find('#explorer-reset').addEventListener('click', () => change(first.scenario));
// The diagram keeps the scale of the tracks above it.
new ResizeObserver(() => explorer.clientWidth !== drawnWidth && requestAnimationFrame(draw)).observe(explorer);
