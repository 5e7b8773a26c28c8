import { existsSync, readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadCatalogue } from '../../course/catalogue/catalogue.ts';
import { findWorkspace } from '../../course/catalogue/workspace.ts';
import { ScratchCourse } from '../../course/harness/scratch-course.ts';
import { buildSite } from '../generator/build.ts';
import { html } from '../generator/html.ts';
import { linkFrom } from '../generator/paths.ts';
import { lessons } from '../pages/lessons.ts';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

const lessonFiles = (folder, readme) => ({
  [`lessons/${folder}/README.md`]: `${readme}\n## Tasks\n\n### 1.1 \`greet\`\n\nGreet.\n\n<details><summary>Hint 1</summary>\n\nA giveaway.\n\n</details>\n\n## Recap\n\nAfterwards.\n`,
  [`lessons/${folder}/exercise.ts`]: 'the learner was here (((',
  [`lessons/${folder}/exercise.test.ts`]: '// suite',
  [`solutions/${folder}/starter.txt`]: '// starter',
  [`solutions/${folder}/exercise.ts`]: '// solution',
  [`solutions/${folder}/mistakes.ts`]: '// mistakes',
});

const FIRST = `# First: <T> & more

See [the next](../02-second/README.md#recap), [a doc](../../docs/architecture.md#folders), [your file](exercise.ts)
and [Reactor](https://projectreactor.io).

${fence('ts diagram', "console.log('<b>');")}
${fence('output', '<b>')}
${fence('java', 'System.out.println("<b>");')}
## Recap
`;

let course;
const build = (...sections) => buildSite(loadCatalogue(findWorkspace(course.root)), sections, course.path('site/dist'));
const built = (file) => course.read(`site/dist/${file}`);

beforeAll(async () => {
  course = new ScratchCourse({ ...lessonFiles('01-first', FIRST), ...lessonFiles('02-second', '# Second\n\nMore.\n') });
  await build({ build: lessons.build, drawDiagram: ({ code, line }) => html`<figure>${line}: ${code}</figure>` });
});
afterAll(() => course.remove());

test('links between Markdown files lead to their pages, and a link to a source file keeps its words', () => {
  const page = built('lessons/01-first/index.html');
  expect(page).toContain('<a href="../02-second/#recap">the next</a>');
  expect(page).toContain('<a href="../../docs/architecture/#folders">a doc</a>, your file');
  expect(page).toContain('<a href="https://projectreactor.io">');
  expect(page.match(/id="recap[^"]*"/g)).toEqual(['id="recap"', 'id="recap-1"']);
});

test('an example holds both languages, its output and its diagram, all escaped', () => {
  const page = built('lessons/01-first/index.html');
  expect(page.match(/class="example"/g)).toHaveLength(1);
  expect(page).toMatch(/"TypeScript".*"Java".*example-output.*<figure>6: console.log\('&lt;b&gt;'\)/s);
  expect(page).not.toContain('<b>');
});

test("the workbench gets the pristine starter, and never the learner's file", () => {
  const data = built('lessons/01-first/workbench.json');
  expect(JSON.parse(data)).toMatchObject({ starter: '// starter', suite: '// suite', next: 'lessons/02-second/' });
  expect(data).not.toContain('the learner was here');
});

test('search knows each passage, and gives no hint away', () => {
  const index = built('assets/search.json');
  expect(JSON.parse(index)).toContainEqual({
    path: 'lessons/02-second/#recap',
    title: 'Recap',
    context: 'Lesson 2: Second',
    text: 'Afterwards.',
  });
  expect(index).not.toContain('giveaway');
});

test('a build that fails leaves the last site, and nothing else', async () => {
  await expect(build({ build: () => Promise.reject(new Error('broken')) })).rejects.toThrow('broken');
  expect(existsSync(course.path('site/dist/lessons/01-first/index.html'))).toBe(true);
  expect(readdirSync(course.path('site'))).toEqual(['dist']);
});

test.each([
  ['', '', './'],
  ['', 'docs/', 'docs/'],
  ['lessons/01-mono/', '', '../../'],
  ['lessons/01-mono/', 'lessons/01-mono/#tasks', './#tasks'],
  ['docs/', 'assets/site.css', '../assets/site.css'],
])("from '%s', the link to '%s' is '%s'", (path, target, link) => {
  expect(linkFrom(path, target)).toBe(link);
});
