import { endsTrial } from '../../course/engine/verdict.ts';
import { counted } from '../../course/text/words.ts';
import { element, fill } from '../client/dom.ts';
import { failureView, type Result } from './failure-view.ts';
import type { ExerciseData } from './lesson-data.ts';

/** The panel below the editor. Its `data-state` is `idle`, `running`, `needs-node` or the status of a verdict. */
export class ResultPanel {
  private readonly headline = element('p', { class: 'headline', role: 'status' });
  private readonly action = element('div');
  private readonly details = element('div', {
    class: 'result-details',
    tabindex: '0',
    role: 'group',
    'aria-label': 'Details',
  });
  readonly root = element(
    'section',
    { class: 'result', 'aria-label': 'Result' },
    element('div', { class: 'result-head' }, this.headline, this.action),
    this.details,
  );

  constructor(private readonly goTo: (line: number) => void) {}

  showIdle(passedBefore: boolean): void {
    this.show('idle', passedBefore ? 'Passed when last run' : 'Not run yet', 'Run the tests to see where you stand.');
  }

  /** What is showing stays, so that the editor does not jump. */
  showRunning(stop: HTMLElement): void {
    this.root.dataset.state = 'running';
    fill(this.headline, element('strong', {}, 'Running the tests…'));
    fill(this.action, stop);
    this.headline.scrollIntoView({ block: 'nearest' });
  }

  showNeedsNode({ label }: ExerciseData): void {
    const advice = 'It uses what a browser lacks. In a clone of the course, run:';
    const command = element('pre', { class: 'printed' }, `npm start -- ${label}`);
    this.show('needs-node', 'This exercise needs Node', advice, command);
  }

  /** `onward` is where to go from a pass. */
  showResult(result: Result, onward: HTMLElement | undefined): void {
    const { status, testsPassed, failures } = result.verdict;
    if (status === 'passed') {
      this.show(status, `Passed ${counted(testsPassed, 'test')}`);
      return fill(this.action, onward);
    }
    const [{ test, message }] = failures;
    if (status === 'todo') return this.show(status, message);
    const total = testsPassed + failures.length;
    const tally = total > 1 && !failures.some(endsTrial) ? `${testsPassed} of ${total} tests pass` : undefined;
    this.show(
      status,
      test === undefined ? 'The file could not be run' : `Failed: ${test}`,
      tally,
      failureView(result, this.goTo),
    );
  }

  /** Says whether the file has changed since the verdict that is showing. */
  markStale(stale: boolean): void {
    this.root.classList.toggle('stale', stale);
  }

  private show(state: string, title: string, note?: string, details?: HTMLElement): void {
    this.root.dataset.state = state;
    fill(this.headline, element('strong', {}, title), ' ', note && element('span', {}, note));
    fill(this.action);
    fill(this.details, details);
  }
}
