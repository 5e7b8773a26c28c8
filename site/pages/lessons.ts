import { readText } from '../../course/catalogue/read-text.ts';
import { html } from '../generator/html.ts';
import { pager, sidebar } from '../generator/navigation.ts';
import { lessonPath } from '../generator/paths.ts';
import type { Section } from '../generator/section.ts';

export const lessons: Section = {
  async build({ catalogue, markdown }) {
    const links = catalogue.lessons.map((lesson) => ({ label: lesson.title, path: lessonPath(lesson) }));
    const pages = catalogue.lessons.map(async (lesson) => {
      const path = lessonPath(lesson);
      const { body, passages } = await markdown.article(readText(lesson.files.readme), {
        file: lesson.files.readme,
        path,
      });
      return {
        path,
        title: lesson.title,
        description: lesson.summary,
        sidebar: sidebar('Lessons', links, path, passages),
        body: html`<article class="prose">${body}</article>
          ${pager(links, path)}`,
      };
    });
    return { pages: await Promise.all(pages) };
  },
};
