import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runProblems, typeProblems } from '../authoring/check-examples.ts';
import { manualFiles } from '../authoring/documents.ts';
import { examplesIn } from '../authoring/examples.ts';
import { loadCatalogue } from '../catalogue/catalogue.ts';
import { packageRoot } from '../catalogue/workspace.ts';

const files = [...loadCatalogue().lessons.map((lesson) => lesson.files.readme), ...manualFiles()];

for (const file of files.filter((name) => examplesIn(name).length > 0)) {
  test(`the examples in ${relative(packageRoot, file)} print what it says`, async () => {
    expect(await runProblems(examplesIn(file))).toEqual([]);
  });
}

test('every example type-checks', () => {
  expect(typeProblems(files.flatMap(examplesIn))).toEqual([]);
});

test('an example that has rotted is caught', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'fluxlings-examples-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'README.md');
  writeFileSync(file, '```ts\nconst one: string = 1;\nconsole.log(one);\n```\n\n```output\n2\n```\n');

  expect(await runProblems(examplesIn(file))).toEqual([expect.stringContaining('README.md:1: the output block')]);
  expect(typeProblems(examplesIn(file))).toEqual([expect.stringContaining('README.md:2:')]);
});
