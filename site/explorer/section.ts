import { html } from '../generator/html.ts';
import { pager, sidebar } from '../generator/navigation.ts';
import type { Link, Page, Section } from '../generator/section.ts';
import type { SearchEntry } from '../search/entries.ts';
import { familiesOf } from './families.ts';
import { INDEX_PATH, indexPage } from './index-page.ts';
import { operatorBody } from './operator-page.ts';
import { operatorPath, plain, readOperators, summaryOf, type Operator } from './operators.ts';
import type { Scenario } from './scenario.ts';
import { scenariosOf } from './scenarios/index.ts';
import { lessonsTeaching, lessonTexts, nearestLesson } from './teaching.ts';

/** A page for each operator that has a scenario, and a list of them by family. */
export const explorer: Section = {
  link: { label: 'Operators', path: INDEX_PATH },
  scripts: { explorer: 'site/explorer/main' },
  styles: ['site/explorer/explorer.css'],
  async build({ catalogue, markdown }) {
    const scenarios = { Flux: scenariosOf('Flux'), Mono: scenariosOf('Mono') };
    const all = [...readOperators('Flux'), ...readOperators('Mono')].filter(({ kind, name }) =>
      scenarios[kind].has(name),
    );
    const families = familiesOf(all);
    const texts = lessonTexts(catalogue.lessons);
    const pages: Page[] = [indexPage(families, markdown)];

    for (const { title: familyTitle, operators } of families) {
      const nearest = nearestLesson(operators, texts);
      for (const operator of operators) {
        const { kind, name } = operator;
        const { label: title, path } = linkTo(operator);
        const ofKind = (list: readonly Operator[]): Link[] => list.filter((each) => each.kind === kind).map(linkTo);
        const facts = {
          operator,
          familyTitle,
          scenario: scenarios[kind].get(name) as Scenario,
          lessons: lessonsTeaching(operator, texts),
          nearest,
          twin: all.find((other) => other.name === name && other !== operator),
        };
        const course = ofKind(families.flatMap((family) => family.operators));
        pages.push({
          path,
          title,
          description: plain(summaryOf(operator)),
          scripts: ['explorer'],
          sidebar: sidebar(familyTitle, [{ label: '← All operators', path: INDEX_PATH }, ...ofKind(operators)], path),
          body: html`${await operatorBody(facts, markdown)}${pager(course, path)}`,
        });
      }
    }
    return { pages, search: all.map(searchEntry) };
  },
};

function linkTo(operator: Operator): Link {
  return { label: `${operator.kind}.${operator.name}`, path: operatorPath(operator) };
}

function searchEntry(operator: Operator): SearchEntry {
  const { label: title, path } = linkTo(operator);
  const text = plain(operator.overloads.map(({ description }) => description).join(' '));
  return { path, title, context: 'Operator', text };
}
