// Each way of getting the package, with real installs.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { expectStarters, pack, read, remove, run, scratchFolder, succeed, testJourney, usedClone } from './packed.ts';

const scratch = scratchFolder();
const [origin, cache, logs] = ['origin', 'cache', 'logs'].map((name) => join(scratch, name));
const specs = { tarball: '', git: '' };

Object.assign(process.env, { npm_config_cache: cache, npm_config_logs_dir: logs, npm_config_logs_max: '1000' });

const AUTHOR = '-c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false';
const commit = (folder) => succeed(folder, `git init -q && git add -A && git ${AUTHOR} commit -qm Start`);

function folder(...path) {
  fs.mkdirSync(join(...path), { recursive: true });
  return join(...path);
}

beforeAll(async () => {
  const clone = usedClone(join(origin, 'clone'));
  await commit(clone);
  await succeed(clone, 'npm ci');
  expect(fs.existsSync(join(clone, 'dist'))).toBe(false);
  specs.tarball = `file:${await pack(clone)}`;
  specs.git = `git+${pathToFileURL(clone)}`;
});

describe.each(['tarball', 'git'])('from a %s', (source) => {
  test('installed in a project, it is a library and makes a workspace', async () => {
    const project = folder(origin, `${source} project`);
    fs.writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    fs.writeFileSync(
      join(project, 'main.js'),
      "import { Flux } from 'fluxlings'; Flux.just('hi').subscribe(console.log);",
    );
    await succeed(project, `npm install "${specs[source]}"`);
    expect(await succeed(project, 'node main.js')).toBe('hi\n');
    await succeed(project, 'npx --no fluxlings init my-course');
    expectStarters(join(project, 'my-course'));
    fs.renameSync(join(project, 'my-course'), join(scratch, `moved ${source}`));
  });

  test('run through npx, it makes a workspace', async () => {
    const command = source === 'git' ? `--package "${specs.git}" fluxlings` : `"${specs.tarball}"`;
    const workspace = folder(origin, `${source} npx`);
    await succeed(workspace, `npx --yes ${command} init . --no-install`);
    expectStarters(workspace);
    await commit(workspace);
    await succeed(scratch, `git clone -q "${workspace}" "cloned ${source}"`);
  });
});

describe("once the tarball, the clone and npm's cache are gone", () => {
  beforeAll(() => [origin, cache].forEach(remove));

  test.each(['moved tarball', 'moved git', 'cloned tarball', 'cloned git'])('npm start works in %s', async (name) => {
    const { code, stdout, stderr } = await run(join(scratch, name), 'npm start');
    expect([code, stdout], stderr).toEqual([1, expect.stringContaining('exercise.ts:')]);
    expect(stderr.includes('Installing')).toBe(name.startsWith('cloned'));
  });

  describe('a cloned workspace', () => {
    const workspace = join(scratch, 'cloned git');

    test('installs once, and git sees no change', async () => {
      expect((await run(workspace, 'npm run -s list -- 1')).stderr).toBe('');
      expect(await succeed(workspace, 'git status --porcelain')).toBe('');
    });

    testJourney(workspace);

    test('passes every reference answer', () => succeed(workspace, 'npm run check -- --solutions'));

    test('builds the API reference', async () => {
      await succeed(workspace, 'npm run site:build');
      expect(read(workspace, 'site/dist/api/classes/fluxlings.Flux.html')).toContain('flatMap');
    });
  });

  test('no registry was ever asked for fluxlings', () => {
    const requests = fs.readdirSync(logs).flatMap((log) => read(logs, log).match(/ http .*https?:\S+/g) ?? []);
    expect(requests.some((request) => request.includes('/vitest'))).toBe(true);
    expect(requests.filter((request) => request.includes('/fluxlings'))).toEqual([]);
  });
});
