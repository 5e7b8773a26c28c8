import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { finished } from '../harness/scratch-course.ts';
import { fixtureCourse } from './fixture.ts';

const INSTALL = new URL('../bootstrap/install.js', import.meta.url).href;
const lock = (packages) => JSON.stringify({ packages });
const LOCKED = {
  '': {},
  'node_modules/a': { version: '2.0.0' },
  'node_modules/other-os': { version: '1.0.0', optional: true },
};
const installed = (version) => ({
  'clone/node_modules/.package-lock.json': lock({ 'node_modules/a': { version } }),
  'clone/node_modules/a/index.js': '',
});

/** Runs the bootstrap on a pretend clone, with a pretend npm that notes how it was called. */
async function bootstrap(files) {
  const course = fixtureCourse({
    'clone/package.json': '{ "engines": { "node": ">=20.19" } }',
    'clone/package-lock.json': lock(LOCKED),
    'npm-cli.js': `import { writeFileSync } from 'node:fs'; writeFileSync('called', process.argv[2]); console.log('added');`,
    'main.js': `import { ensureInstalled } from '${INSTALL}'; ensureInstalled(process.argv[2]);`,
    ...files,
  });
  const result = await finished(
    course.spawn(['main.js', course.path('clone')], { npm_execpath: course.path('npm-cli.js') }),
  );
  return { ...result, called: existsSync(course.path('clone/called')) && course.read('clone/called') };
}

test.each([
  ['missing', {}, 'ci'],
  ['stale', installed('1.0.0'), 'ci'],
  ['up to date', installed('2.0.0'), false],
])('installs only if need be: dependencies are %s', async (_state, files, called) => {
  expect(await bootstrap(files)).toMatchObject({ code: 0, stdout: '', called });
});

test.each([
  [{ 'npm-cli.js': 'process.exit(1)' }, 'could not be installed'],
  [{ 'clone/package.json': '{ "engines": { "node": ">=100.1" } }' }, 'needs Node 100.1 or later'],
])('says what is wrong when it cannot go on', async (files, message) => {
  expect(await bootstrap(files)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});
