import type { Lesson } from '../../course/catalogue/catalogue.ts';
import { readText } from '../../course/catalogue/read-text.ts';
import type { Markdown } from '../generator/markdown.ts';
import { lessonPath } from '../generator/paths.ts';
import type { LessonData } from './lesson-data.ts';

/** What the workbench needs of `lesson`. The learner's own exercise.ts is never read. */
export function lessonData(lesson: Lesson, next: Lesson | undefined, markdown: Markdown): LessonData {
  const { slug, files } = lesson;
  const render = (text: string): string =>
    markdown.fragment(text, { file: files.readme, path: lessonPath(lesson) }).markup;
  return {
    slug,
    exercises: lesson.exercises.map(({ label, name, needsNode, text, hints }) => ({
      label,
      name,
      needsNode,
      task: render(text),
      hints: hints.map(render),
    })),
    starter: readText(files.starter),
    suite: readText(files.suite),
    solution: readText(files.solution),
    mistakes: readText(files.mistakes),
    next: next && lessonPath(next),
  };
}
