import type { Failure, Frame, Verdict } from '../../course/engine/verdict.ts';
import { button, element } from '../client/dom.ts';
import { timelineView } from './timeline-view.ts';

/** A verdict, with the text that it was given on. */
export interface Result {
  readonly verdict: Verdict;
  readonly answers: string;
  explanation?: string;
}

/** Everything about the first failure of `result`. `goTo` is called with a line that the learner picks. */
export function failureView({ verdict, answers, explanation }: Result, goTo: (line: number) => void): HTMLElement {
  const [{ message, comparison, report, frames = [], output = [] }, ...others] = verdict.failures;
  const frameView = ({ line, functionName }: Frame): HTMLElement =>
    element(
      'p',
      { class: 'frame-line' },
      button(`line ${line}${functionName ? ` in ${functionName}` : ''}`, () => goTo(line), { class: 'link' }),
      element('code', {}, answers.split('\n')[line - 1]?.trim()),
    );
  return element(
    'div',
    { class: 'failure' },
    explanation !== undefined && explanationView(explanation),
    element('pre', { class: 'failure-message' }, message),
    comparison && comparisonView(comparison),
    report && timelineView(report),
    ...frames.map(frameView),
    output.length > 0 && titled('Printed', element('pre', { class: 'printed' }, output.join('\n'))),
    others.length > 0 &&
      titled('Also failing', element('ul', {}, ...others.map(({ test }) => element('li', {}, test)))),
  );
}

function comparisonView({ expected, actual }: NonNullable<Failure['comparison']>): HTMLElement {
  const side = (name: string, value: string): HTMLElement[] => [element('dt', {}, name), element('dd', {}, value)];
  return element('dl', { class: 'comparison' }, ...side('Expected', expected), ...side('Actual', actual));
}

function explanationView(explanation: string): HTMLElement {
  const parts = explanation.split('`').map((text, index) => (index % 2 === 1 ? element('code', {}, text) : text));
  return element(
    'div',
    { class: 'message notice explanation prose' },
    element('p', {}, element('strong', {}, 'A likely cause. '), ...parts),
  );
}

function titled(title: string, content: HTMLElement): HTMLElement {
  return element('div', {}, element('h3', { class: 'caption' }, title), content);
}
