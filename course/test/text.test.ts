import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../catalogue/catalogue.ts';
import { readText } from '../catalogue/read-text.ts';
import { findWorkspace, packageRoot } from '../catalogue/workspace.ts';
import { compiles } from '../text/compile.ts';
import { excerptOf } from '../text/declarations.ts';
import { parseReadme } from '../text/readme.ts';
import { restoreExercise } from '../text/restore.ts';
import { greetings, RIGHT } from './fixture.ts';

describe('restoring one exercise', () => {
  const onlyCountTo = greetings({ countTo: RIGHT.countTo });
  const restore = (source) => restoreExercise(source, greetings(), 'greet');

  test.each([
    'return Mono.just("}");',
    'return Mono.just(`\n}\n`);',
    'if (name) {\nreturn 1;\n}\nconst other = 2;\nreturn other;',
    'return Mono.just(;',
    'if (name) {',
    '}\n  return 1;',
    'return "never closed',
  ])('replaces the body %j and nothing else', (greet) => {
    expect(restore(greetings({ ...RIGHT, greet }))).toBe(onlyCountTo);
  });

  test("keeps the learner's helpers, notes and earlier attempts", () => {
    const extras = (text) =>
      text
        .replace('/** 1.1', '/*\nexport function greet() {\n}\n*/\n\n/** 1.1')
        .replace('/** 1.2', '// Mine\nconst helper = () => 1;\n\n/** 1.2');
    expect(restore(extras(greetings(RIGHT)))).toBe(extras(onlyCountTo));
    expect(restore(extras(greetings({ ...RIGHT, greet: 'if (name) {' })))).toBe(extras(onlyCountTo));
  });

  test('brings back a renamed function without removing the new one', () => {
    const renamed = greetings(RIGHT).replace('greet(', 'hello(');
    expect(restore(renamed)).toBe(`${renamed}\n${excerptOf(greetings(), 'greet')}\n`);
  });

  test('brings back an import that was tidied away', () => {
    const restored = restore(greetings(RIGHT).replace(/import \{ todo.*\n/, ''));
    expect(restored.match(/import \{ todo \} from 'fluxlings\/util';/g)).toHaveLength(1);
  });

  test('works on every exercise of the course', () => {
    for (const { name, lesson } of loadCatalogue(findWorkspace(packageRoot)).exercises) {
      const [starter, solution] = [lesson.files.starter, lesson.files.solution].map(readText);
      expect(restoreExercise(starter, starter, name), name).toBe(starter);
      expect(compiles(restoreExercise(solution, starter, name)), name).toBe(true);
      expect(compiles(excerptOf(solution, name)), name).toBe(true);
    }
  });
});

test('an excerpt has the helpers that it uses, and no others', () => {
  const source =
    'const a = 1;\nconst unused = 2;\nfunction b() {\n  return a;\n}\n/** Why. */\nexport function c() {\n  b();\n}\n';
  expect(excerptOf(source, 'c')).toBe(
    'const a = 1;\n\nfunction b() {\n  return a;\n}\n\n/** Why. */\nexport function c() {\n  b();\n}',
  );
});

test('a README gives its title, summary, tasks and hints', () => {
  const markdown = [
    '# Title',
    '',
    'First',
    'paragraph.',
    '',
    '```sh',
    '### 9.9 `fenced`',
    '```',
    '### 9.1 `real` (needs Node)',
    'Do it.',
    '<details><summary>Hint 1</summary>',
    '',
    'Look.',
    '',
    '</details>',
    '## Recap',
    'Done.',
  ];
  expect(parseReadme(markdown.join('\r\n'))).toEqual({
    title: 'Title',
    summary: 'First paragraph.',
    tasks: [{ label: '9.1', name: 'real', needsNode: true, text: 'Do it.', hints: ['Look.'] }],
  });
});
