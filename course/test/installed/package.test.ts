// The packed package, with no network: the clone's dependencies are linked in. `npm run test:package` really installs.
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { packageRoot } from '../../catalogue/workspace.ts';
import { fillFolder } from '../../packaging/new-folder.ts';
import { expectStarters, pack, read, remove, run, scratchFolder, succeed, testJourney, usedClone } from './packed.ts';

const MODULES = fs.realpathSync(join(packageRoot, 'node_modules'));
const SLOW = 600_000;

const scratch = scratchFolder();
const clone = join(scratch, 'clone');
const original = join(scratch, 'original');
const workspace = join(scratch, 'moved', 'my course');
const bin = (home) => `node "${join(home, 'node_modules/fluxlings/bin/fluxlings.js')}"`;

/** Fills `home/node_modules` with the package in `tarball`, and links to what it depends on. */
async function unpack(tarball, home) {
  const modules = join(home, 'node_modules');
  fs.mkdirSync(modules, { recursive: true });
  fs.copyFileSync(tarball, join(modules, 'packed.tgz'));
  await succeed(modules, 'tar -xzf packed.tgz');
  fs.renameSync(join(modules, 'package'), join(modules, 'fluxlings'));
  const { dependencies } = JSON.parse(read(modules, 'fluxlings/package.json'));
  for (const name of ['.bin', ...Object.keys(dependencies)]) {
    fs.mkdirSync(dirname(join(modules, name)), { recursive: true });
    fs.symlinkSync(join(MODULES, name), join(modules, name), 'junction');
  }
}

beforeAll(async () => {
  fs.symlinkSync(MODULES, join(usedClone(clone), 'node_modules'), 'junction');
  await unpack(await pack(clone), original);
}, SLOW);

describe('a clone', { timeout: SLOW }, () => {
  test('has no build after packing, nor after the prepare step of an install', async () => {
    await succeed(clone, 'npm run prepare');
    expect(fs.existsSync(join(clone, 'dist'))).toBe(false);
  });

  test('ignores a stale build', async () => {
    const stale = 'throw new Error("stale");';
    const files = ['reactor/index', 'reactor/testing/index', 'util/index', 'course/cli/main'];
    fillFolder(join(clone, 'dist'), Object.fromEntries(files.map((file) => [`${file}.js`, stale])));
    fs.copyFileSync(join(clone, 'solutions/03-flux/exercise.ts'), join(clone, 'lessons/03-flux/exercise.ts'));
    await succeed(clone, 'node bin/fluxlings.js check 3.1');
    await succeed(clone, 'npm run lesson -- 3');
    await succeed(clone, 'npx --no vitest run lessons/03-flux');
  });
});

describe('init', { timeout: SLOW }, () => {
  test.each([
    ['full', 'not empty'],
    ['full/notes.txt', 'file is in the way'],
    ['full/notes.txt/below', 'file is in the way'],
  ])('refuses %s', async (target, reason) => {
    const home = fs.mkdtempSync(join(scratch, 'refusal'));
    fillFolder(home, { 'full/notes.txt': 'mine' });
    const { code, stderr } = await run(home, `${bin(original)} init ${target}`);
    expect([code, stderr]).toEqual([1, expect.stringContaining(reason)]);
    expect([fs.readdirSync(join(home, 'full')), read(home, 'full/notes.txt')]).toEqual([['notes.txt'], 'mine']);
  });

  test.each(['', '""'])('asks for a folder when given [%s]', async (name) => {
    expect(await run(scratch, `${bin(original)} init ${name}`)).toMatchObject({ code: 2 });
  });

  test('makes nothing if npm cannot pack', async () => {
    const npm = join(scratch, 'npm-cli.js');
    fs.writeFileSync(npm, 'console.error("disk full"); process.exit(1);');
    const { code, stderr } = await run(scratch, `${bin(original)} init unmade/course`, { npm_execpath: npm });
    expect([code, stderr]).toEqual([1, expect.stringContaining('disk full')]);
    expect(fs.existsSync(join(scratch, 'unmade'))).toBe(false);
  });

  test.each(['.', 'new/course'])('takes back what it wrote in %s if a write fails', (target) => {
    const home = fs.mkdtempSync(join(scratch, 'failure'));
    expect(() => fillFolder(join(home, target), { top: '', 'a/b': '', 'a/b/c': '' })).toThrow(/EEXIST|ENOTDIR/);
    expect(fs.readdirSync(home)).toEqual([]);
  });
});

describe('a workspace that has moved and outlived the package that made it', { timeout: SLOW }, () => {
  beforeAll(async () => {
    await succeed(scratch, `${bin(original)} init "made here/my course" --no-install`);
    remove(original);
    fs.renameSync(join(scratch, 'made here'), dirname(workspace));
    await unpack(join(workspace, 'runner/fluxlings.tgz'), join(scratch, 'installed'));
    fs.symlinkSync(join(scratch, 'installed/node_modules'), join(workspace, 'node_modules'), 'junction');
  }, SLOW);

  test('starts from the starters, whatever the packer had typed', () => expectStarters(workspace));

  test('locks its own tarball, no registry and no development tools', () => {
    const { packages } = JSON.parse(read(workspace, 'package-lock.json'));
    expect(Object.values(packages).flatMap(({ resolved }) => resolved ?? [])).toEqual(['file:runner/fluxlings.tgz']);
    expect(packages).toHaveProperty(['node_modules/vitest']);
    expect(packages).not.toHaveProperty(['node_modules/eslint']);
  });

  testJourney(workspace);
});
