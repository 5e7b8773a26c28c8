import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../catalogue/catalogue.ts';
import { findWorkspace, packageRoot } from '../catalogue/workspace.ts';
import { auditLesson, proveLesson } from '../checking/prove-lesson.ts';
import { FILES, fixtureCourse, greetings, RIGHT } from './fixture.ts';

const { lessons, broken } = loadCatalogue(findWorkspace(packageRoot));

describe('the course', () => {
  test('has lessons numbered from 1, each with a name of its own', () => {
    expect(broken).toEqual([]);
    expect(lessons[0].number).toBe(1);
    expect(new Set(lessons.map(({ number }) => number)).size).toBe(lessons.length);
    expect(new Set(lessons.map(({ slug }) => slug)).size).toBe(lessons.length);
  });

  test.each(lessons.map((lesson) => [lesson.folder, lesson]))(
    '%s: every starter fails, every solution passes and every mistake is rejected',
    async (_folder, lesson) => expect(await proveLesson(lesson)).toEqual([]),
    180_000,
  );
});

describe('proving a lesson', () => {
  const audit = (changes) => auditLesson(loadCatalogue(findWorkspace(fixtureCourse(changes).root)).lessons[0]);

  test("ignores the learner's file", async () => {
    expect(await audit({ 'lessons/01-greetings/exercise.ts': 'export {{{' })).toEqual({ problems: [], warnings: [] });
  });

  test('finds each kind of flaw', async () => {
    const { problems, warnings } = await audit({
      'lessons/01-greetings/README.md': FILES['lessons/01-greetings/README.md'].replace('Hint 2', 'Aside'),
      'solutions/01-greetings/starter.txt': greetings({ greet: RIGHT.greet }),
      'solutions/01-greetings/exercise.ts': greetings({ ...RIGHT, countTo: 'return Flux.empty();' }),
      'solutions/01-greetings/mistakes.ts': `
        import { Flux, Mono } from 'fluxlings';
        export const mistakes = {
          greet: [{ explanation: 'a', answer: () => Mono.empty() }, { explanation: 'b', answer: () => Flux.empty() }],
          countTo: [{ explanation: 'c', answer: (last) => Flux.range(1, last) }],
          stranger: [],
        };`,
    });
    expect(problems).toEqual([
      "mistakes.ts has 'stranger', which is no task in README.md.",
      '1.1 greet: it needs 2 hints, and has 1.',
      '1.2 countTo: it needs 2 mistakes, and has 1.',
      '1.1 greet: the starter passes every test.',
      expect.stringContaining("1.2 countTo: the solution fails 'counts from 1'"),
      '1.2 countTo: mistake 1 passes every test.',
    ]);
    expect(warnings).toEqual(['1.1 greet: mistake 2 behaves just like mistake 1, so it is never explained.']);
  });
});
