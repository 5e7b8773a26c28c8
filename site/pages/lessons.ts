import type { Lesson } from '../../course/catalogue/catalogue.ts';
import { readText } from '../../course/catalogue/read-text.ts';
import { counted } from '../../course/text/words.ts';
import { html, type Html } from '../generator/html.ts';
import { icon } from '../generator/icons.ts';
import { pager, sidebar, type SidebarLink } from '../generator/navigation.ts';
import { searchEntries } from '../generator/outline.ts';
import { lessonPath } from '../generator/paths.ts';
import type { Page, Section, Site } from '../generator/section.ts';
import type { SearchEntry } from '../search/entries.ts';
import { lessonData } from '../workbench/generate-data.ts';
import { DATA_FILE } from '../workbench/lesson-data.ts';
import { INDEX, lessonCards } from './lesson-cards.ts';
import { browserExercises, titleOf } from './lesson-names.ts';

/** A page for each lesson, with its workbench, and a list of them. */
export const lessons: Section = {
  link: { label: 'Lessons', path: INDEX },
  scripts: { lesson: 'site/workbench/opener' },
  workers: { engine: 'site/workbench/worker' },
  styles: ['lessons', 'workbench', 'result'].map((name) => `site/styles/${name}.css`),
  async build(site) {
    const all = site.catalogue.lessons;
    const built = await Promise.all(all.map((lesson) => lessonPage(lesson, site)));
    const data = all.map((lesson, index) => [
      lessonPath(lesson) + DATA_FILE,
      JSON.stringify(lessonData(lesson, all[index + 1], site.markdown)),
    ]);
    return {
      pages: [indexPage(site), ...built.map(({ page }) => page)],
      search: built.flatMap(({ search }) => search),
      files: Object.fromEntries(data),
    };
  },
};

function indexPage({ catalogue }: Site): Page {
  return {
    path: INDEX,
    title: 'Lessons',
    description: 'The lessons of Fluxlings, from Mono to a live service.',
    wide: true,
    body: lessonCards(catalogue, INDEX, html`<h1>Lessons</h1>`),
  };
}

async function lessonPage(
  lesson: Lesson,
  { catalogue, markdown }: Site,
): Promise<{ page: Page; search: SearchEntry[] }> {
  const { number, files, exercises } = lesson;
  const path = lessonPath(lesson);
  const links = catalogue.lessons.map(linkTo);
  const { body, passages } = await markdown.article(readText(files.readme), { file: files.readme, path });
  const [{ heading, paragraphs }] = passages;
  const page = {
    path,
    title: heading,
    description: paragraphs[0] ?? heading,
    scripts: ['lesson'],
    sidebar: sidebar('Lessons', links, path, passages),
    body: html`<p class="eyebrow">Lesson ${number} · ${counted(exercises.length, 'exercise')}</p>
      <article class="prose lesson">${body}</article>
      <noscript
        ><p class="message notice">
          The workbench needs JavaScript. In a clone of the course, run: npm start -- ${number}
        </p></noscript
      >
      ${pager(links, path)}
      <button type="button" id="open-workbench" class="button primary large needs-js">
        ${icon('code')}Open the workbench
      </button>`,
    aside: html`<aside id="workbench" aria-label="Workbench" data-path="${path}" hidden>
      <p class="loading" role="status">Loading the workbench…</p>
    </aside>`,
  };
  return { page, search: searchEntries(passages, path, `Lesson ${number}: ${titleOf(lesson).name}`) };
}

function linkTo(lesson: Lesson): SidebarLink {
  return { label: titleOf(lesson).name, path: lessonPath(lesson), mark: ring(lesson) };
}

/** The lesson's number, in a ring that fills as its exercises pass. */
function ring(lesson: Lesson): Html {
  return html`<span class="ring" data-lesson="${lesson.slug}" data-exercises="${browserExercises(lesson)}"
    >${lesson.number}</span
  >`;
}
