import { join } from 'node:path';
import { readText } from '../../course/catalogue/read-text.ts';
import { packageRoot } from '../../course/catalogue/workspace.ts';
import { html } from '../generator/html.ts';
import { lessonPath } from '../generator/paths.ts';
import type { Section } from '../generator/section.ts';
import { INDEX, lessonCards } from './lesson-cards.ts';

const EXAMPLE = join(packageRoot, 'site', 'pages', 'home.md');

const PITCH =
  'Read a short lesson, turn its failing StepVerifier tests green, and move on. ' +
  'The names, the arguments and the order of the signals are the ones that you will meet on the JVM.';

const POINTS = {
  'Learn by fixing tests':
    'A failure shows the signals that were expected beside the ones that came, and recognises the usual mistakes.',
  'Real backpressure':
    'Demand and cancellation travel upstream, as in Reactor. Diagrams are drawn from real runs, and show both.',
  'Here, or in your editor':
    'The workbench beside each lesson runs the same tests as `npm start` does in a clone. There is no account.',
};

export const home: Section = {
  styles: ['site/styles/home.css'],
  async build({ catalogue, markdown }) {
    const [first] = catalogue.lessons;
    const example = await markdown.article(readText(EXAMPLE), { file: EXAMPLE, path: '' });
    const body = html`<section class="hero">
        <div>
          <h1>Learn Project Reactor <span>in TypeScript</span></h1>
          <p>${PITCH}</p>
          <div class="actions">
            <a id="start" class="button primary large" href="${first ? lessonPath(first) : INDEX}">Start the course</a>
            <a class="button large" href="#lessons">See the lessons</a>
          </div>
        </div>
        ${example.body}
      </section>
      <section class="points prose">
        ${Object.entries(POINTS).map(
          ([title, text]) =>
            html`<div>
              <h2>${title}</h2>
              <p>${markdown.inline(text)}</p>
            </div>`,
        )}
      </section>
      ${lessonCards(catalogue, '', html`<h2 id="lessons">The course</h2>`)}`;
    return {
      pages: [
        { path: '', title: 'Fluxlings: learn Project Reactor in TypeScript', description: PITCH, wide: true, body },
      ],
    };
  },
};
