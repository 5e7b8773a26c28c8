import type { Lesson } from '../../course/catalogue/catalogue.ts';
import { CourseError } from '../../course/catalogue/errors.ts';
import { html, type Html } from '../generator/html.ts';
import type { Markdown } from '../generator/markdown.ts';
import { apiPath, lessonPath, linkFrom } from '../generator/paths.ts';
import { runView } from '../marbles/run-view.ts';
import { traceProgram } from '../marbles/tracer/run.ts';
import { fragmentOf, PLAYGROUND_PATH } from '../playground/link.ts';
import { operatorPath, type Operator, type Overload } from './operators.ts';
import { programOf } from './program.ts';
import { SPAN, type Scenario } from './scenario.ts';
import { tracksView } from './tracks-view.ts';

/** The width of the page's column on a large screen. A script redraws the diagram for any other. */
const USUAL_WIDTH = 702;

export interface OperatorFacts {
  readonly operator: Operator;
  readonly scenario: Scenario;
  readonly familyTitle: string;
  readonly lessons: readonly Lesson[];
  /** The lesson on its family, to offer if none teaches it. */
  readonly nearest?: Lesson;
  /** The operator of the same name in the other class. */
  readonly twin?: Operator;
}

export async function operatorBody(facts: OperatorFacts, markdown: Markdown): Promise<Html> {
  const { operator, lessons, nearest, twin } = facts;
  const { kind, name, overloads } = operator;
  const to = (target: string): string => linkFrom(operatorPath(operator), target);
  const lessonLink = (lesson: Lesson): Html =>
    html`<a href="${to(lessonPath(lesson))}">Lesson ${lesson.number}: ${markdown.inline(lesson.title)}</a>`;
  return html`<article class="prose operator">
    <p class="eyebrow">${facts.familyTitle}</p>
    <h1>
      <code>${kind}.<wbr />${name}</code>
    </h1>
    ${markdown.fragment(overloads[0].description)} ${await explorerView(facts, markdown)}
    <h2 id="signatures">${overloads.length > 1 ? 'Signatures' : 'Signature'}</h2>
    ${overloads.map((overload, index) => overloadView(overload, index > 0, markdown))}
    <h2 id="learn-more">Learn more</h2>
    <ul>
      ${lessons.map((lesson) => html`<li>${lessonLink(lesson)}</li>`)}
      ${lessons.length === 0 && nearest && html`<li>No lesson teaches it. For its relatives, see ${lessonLink(nearest)}</li>`}
      <li>
        <a href="${to(apiPath(kind, name))}"><code>${kind}.${name}</code> in the API reference</a>
      </li>
      ${
        twin &&
        html`<li>
          <a href="${to(operatorPath(twin))}"><code>${twin.kind}.${name}</code></a>
        </li>`
      }
    </ul>
  </article>`;
}

function overloadView({ signature, description, example }: Overload, described: boolean, markdown: Markdown): Html {
  return html`${described && markdown.fragment(description)}
    <div class="example">
      ${markdown.highlight(signature, 'ts')}
      ${
        example &&
        html`<div class="example-output">
          <div class="example-label">Example</div>
          ${markdown.highlight(example, 'ts')}
        </div>`
      }
    </div>`;
}

async function explorerView({ operator, scenario }: OperatorFacts, { highlight }: Markdown): Promise<Html> {
  const program = programOf(scenario);
  const run = await traceProgram(program);
  if (run.failure) throw new CourseError(`The scenario of ${operator.kind}.${operator.name} fails. ${run.failure}`);
  const playground = linkFrom(operatorPath(operator), PLAYGROUND_PATH) + fragmentOf(program);
  return html`<div class="example explorer" id="explorer" data-first="${JSON.stringify({ scenario, run })}">
      <div class="explorer-code">${highlight(scenario.code, 'ts')}</div>
      <div class="explorer-bar needs-js">
        <span>Drag the marbles and the requests, or move them with the arrow keys.</span>
        <button type="button" class="button" id="explorer-reset">Reset</button>
      </div>
      ${tracksView(scenario.tracks)}
      <div id="explorer-result">${runView(run, { span: SPAN, width: USUAL_WIDTH })}</div>
      <div class="visually-hidden" id="explorer-status" role="status"></div>
    </div>
    <details id="explorer-program">
      <summary>The whole program</summary>
      <div>
        <p>
          <code>timeline</code> and <code>after</code> come from <code>fluxlings/util</code>. They make each value ready
          so many milliseconds after subscription, on a <code>parallel</code> worker, and it then waits for a request.
        </p>
        <div class="example">${highlight(program, 'ts')}</div>
      </div>
    </details>
    <p class="needs-js"><a id="open-in-playground" href="${playground}">Open in the playground</a></p>`;
}
