import { describeEvent, timeLabels, timelineOf, type TimelineRow } from '../../course/diagnosis/timeline.ts';
import { counted } from '../../course/text/words.ts';
import type { TimelineEvent, VerificationReport } from '../../reactor/testing/report.ts';
import { element } from '../client/dom.ts';

/** Draws what was expected beside what happened: two lines of marbles, with time running down them. */
export function timelineView(report: VerificationReport): HTMLElement {
  const { earlier, rows, continues } = timelineOf(report);
  const times = timeLabels(rows);
  const timed = times.some(Boolean);
  const line = (phase: string, time: string, ...sides: HTMLElement[]): HTMLElement =>
    element('tr', { class: phase }, timed && element('td', { class: 'time' }, time), ...sides);
  const gap = (text: string): HTMLElement => line('gap', '', cell('none', ''), cell('none', text));
  const headings = [...(timed ? ['Time'] : []), 'Expected', 'Actual'].map((name) =>
    element('th', { scope: 'col' }, name),
  );

  return element(
    'table',
    { class: 'timeline', 'aria-label': 'The signals, in order' },
    element('thead', {}, element('tr', {}, ...headings)),
    element(
      'tbody',
      {},
      earlier > 0 && gap(counted(earlier, 'earlier signal')),
      ...rows.map((row, index) => line(row.phase, times[index], ...sidesOf(row))),
      continues && gap('…'),
    ),
  );
}

function sidesOf({ expected, actual, phase }: TimelineRow): HTMLElement[] {
  const side = (event: TimelineEvent | undefined): HTMLElement =>
    event ? cell(event.kind, describeEvent(event)) : cell('none', phase === 'parting' ? '(nothing)' : '');
  const sides = [side(expected), side(actual)];
  if (phase === 'parting') sides[1].append(element('span', { class: 'visually-hidden' }, ' They part here.'));
  return sides;
}

/** The stylesheet draws the mark for each `kind`. */
function cell(kind: TimelineEvent['kind'] | 'none', text: string): HTMLElement {
  return element('td', { class: 'lane', 'data-kind': kind }, text);
}
