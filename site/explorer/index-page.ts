import { html, type Html } from '../generator/html.ts';
import type { Markdown } from '../generator/markdown.ts';
import { sidebar } from '../generator/navigation.ts';
import { linkFrom } from '../generator/paths.ts';
import type { Page } from '../generator/section.ts';
import type { Family } from './families.ts';
import { operatorPath, summaryOf, type Operator } from './operators.ts';

export const INDEX_PATH = 'operators/';
const DESCRIPTION = 'Every operator of Flux and Mono, with a diagram whose marbles and requests you can move.';

export function indexPage(families: readonly Family[], markdown: Markdown): Page {
  const link = (operator: Operator, label: Html | string): Html =>
    html`<a href="${linkFrom(INDEX_PATH, operatorPath(operator))}">${label}</a>`;
  const entry = (twins: readonly Operator[]): Html => {
    const [first] = twins;
    const kindLink = (twin: Operator): Html =>
      link(twin, html`${twin.kind}<span class="visually-hidden">.${twin.name}</span>`);
    return html`<li>
      <code>${link(first, first.name)}</code>
      <span class="operator-kinds">${twins.map(kindLink)}</span>
      <span>${markdown.inline(summaryOf(first))}</span>
    </li>`;
  };
  const familyView = ({ id, title, operators }: Family): Html => {
    const names = [...new Set(operators.map(({ name }) => name))];
    return html`<h2 id="${id}">${title}</h2>
      <ul class="operator-list">
        ${names.map((name) => entry(operators.filter((operator) => operator.name === name)))}
      </ul>`;
  };
  const links = families.map(({ id, title }) => ({ label: title, path: `${INDEX_PATH}#${id}` }));
  return {
    path: INDEX_PATH,
    title: 'Operators',
    description: DESCRIPTION,
    wide: true,
    sidebar: sidebar('Families', links, INDEX_PATH),
    body: html`<div class="prose">
      <h1>Operators</h1>
      <p>${DESCRIPTION} The real library computes each result.</p>
      ${families.map(familyView)}
    </div>`,
  };
}
