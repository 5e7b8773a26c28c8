import type { Catalogue, Lesson } from '../../course/catalogue/catalogue.ts';
import { counted } from '../../course/text/words.ts';
import { html, type Html } from '../generator/html.ts';
import { lessonPath, linkFrom } from '../generator/paths.ts';
import { browserExercises, titleOf } from './lesson-names.ts';

/** The path of the list of lessons. */
export const INDEX = 'lessons/';

/** Every lesson with its progress, for the page at `path`. */
export function lessonCards({ lessons, exercises }: Catalogue, path: string, heading: Html): Html {
  const size = `${counted(lessons.length, 'lesson')} and ${counted(exercises.length, 'exercise')}`;
  const inNode = exercises.filter(({ needsNode }) => needsNode).length;
  return html`<div class="course-head prose">
      ${heading}
      <p>${size}${inNode > 0 && `, all but ${inNode} of which run in the browser`}.</p>
      <button type="button" class="button open-work needs-js">Export or import your work</button>
    </div>
    <ol class="cards">
      ${lessons.map((lesson) => card(lesson, path))}
    </ol>`;
}

function card(lesson: Lesson, path: string): Html {
  const { number, slug, exercises } = lesson;
  const { name, tagline } = titleOf(lesson);
  const marbles = exercises.map(
    (exercise) => html`<i data-exercise="${exercise.name}" class="${exercise.needsNode && 'node'}"></i>`,
  );
  return html`<li>
    <a
      class="card lesson-card"
      href="${linkFrom(path, lessonPath(lesson))}"
      data-number="${number}"
      data-lesson="${slug}"
      data-exercises="${browserExercises(lesson)}"
    >
      <b class="ring">${number}</b>
      <strong>${name}</strong>
      <span>${tagline}</span>
      <span class="lesson-tally">
        <span class="lesson-dots">${marbles}</span>
        <span><span class="passed-count"></span>${counted(exercises.length, 'exercise')}</span>
      </span>
    </a>
  </li>`;
}
