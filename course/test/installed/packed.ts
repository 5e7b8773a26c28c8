// What the tests of the package share: a clone to pack, and the learner's journey through a workspace.
import { spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../catalogue/workspace.ts';
import { finished } from '../../harness/scratch-course.ts';

export const LESSON = 'lessons/03-flux';
const SOLUTIONS = join(packageRoot, 'solutions');

export const read = (...path) => fs.readFileSync(join(...path), 'utf8');
export const remove = (path) => fs.rmSync(path, { recursive: true, force: true, maxRetries: 5 });

/** A folder with a space in its name, until the file's tests end. */
export function scratchFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'fluxlings package ')));
  afterAll(() => remove(folder), 300_000);
  return folder;
}

const environment = (env) => ({ ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined, ...env });

/** Runs a command line as a learner would type it. */
export const run = (cwd, command, env = {}) => finished(spawn(command, { cwd, shell: true, env: environment(env) }));

export async function succeed(cwd, command, env = {}) {
  const { code, stdout, stderr } = await run(cwd, command, env);
  expect(code, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Copies the project to `folder` as a learner might leave it: with a syntax error, and with nothing installed. */
export function usedClone(folder) {
  const ignored = /[\\/](node_modules|dist|\.git|\.fluxlings|\.build-.*)$/;
  fs.cpSync(packageRoot, folder, { recursive: true, filter: (path) => path === packageRoot || !ignored.test(path) });
  fs.writeFileSync(join(folder, LESSON, 'exercise.ts'), 'export function mine( {');
  return folder;
}

export async function pack(clone) {
  return join(clone, (await succeed(clone, 'npm pack --silent')).trim());
}

export function expectStarters(workspace) {
  const folders = fs.readdirSync(SOLUTIONS);
  expect(fs.readdirSync(join(workspace, 'lessons'))).toEqual(folders);
  for (const folder of folders) {
    expect(read(workspace, 'lessons', folder, 'exercise.ts')).toBe(read(SOLUTIONS, folder, 'starter.txt'));
  }
}

/** Tests the learner's commands in `workspace`, once it is installed. */
export function testJourney(workspace) {
  const exercise = join(workspace, LESSON, 'exercise.ts');
  const starter = read(SOLUTIONS, '03-flux/starter.txt');
  const solution = read(SOLUTIONS, '03-flux/exercise.ts');
  const write = (text) => {
    fs.writeFileSync(exercise, text);
    onTestFinished(() => fs.writeFileSync(exercise, starter));
  };

  test('start opens the first exercise', async () => {
    expect(await run(workspace, 'npm start')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/lessons\/01-[\w-]+\/exercise\.ts:\d+/),
    });
  });

  test('list, hint and solution find the course and its answers', async () => {
    expect(await succeed(workspace, 'npm run -s list -- 3')).toContain('3.2');
    expect(await succeed(workspace, 'npm run -s hint -- 3.1')).toMatch(/Hint 1/);
    expect(await succeed(workspace, 'npm run -s solution -- 3.1')).toMatch(/return (Flux|\w+)\./);
  });

  test('check fails the starter and passes the references', async () => {
    const { code, stdout } = await run(workspace, 'npm run -s check -- 3.1 --json');
    expect([code, JSON.parse(stdout).exercises[0].status]).toEqual([1, 'todo']);
    await succeed(workspace, 'npm run -s check -- 3 --solutions');
  });

  test('right answers pass, run in the demo, and can be reset', async () => {
    write(solution);
    await succeed(workspace, 'npm run -s check -- 3');
    expect(await succeed(workspace, 'npm run -s lesson -- 3')).toMatch(/complete/i);
    expect(await succeed(workspace, 'npm run -s reset -- 3 --yes')).toContain('.fluxlings/backups/');
    expect(read(exercise)).toBe(starter);
  });

  test('Vitest passes right answers and fails starters', async () => {
    expect((await run(workspace, `npx --no vitest run ${LESSON}`)).stdout).toMatch(/Tests +\d+ failed/);
    write(solution);
    await succeed(workspace, `npx --no vitest run ${LESSON}`);
  });

  test("Vitest's guard sees the copy of the library that the tests use", async () => {
    const suite = join(workspace, 'lessons', 'forgetful');
    fs.mkdirSync(suite);
    onTestFinished(() => remove(suite));
    fs.writeFileSync(
      join(suite, 'exercise.test.ts'),
      `import { Mono } from 'fluxlings';
      import { StepVerifier } from 'fluxlings/testing';
      import { test } from 'vitest';
      test('forgets', () => void StepVerifier.create(Mono.just(1)).expectNext(2));`,
    );
    const { code, stderr } = await run(workspace, 'npx --no vitest run lessons/forgetful');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/StepVerifier.*verif/)]);
  });

  test('every entry point loads in plain Node', async () => {
    fs.writeFileSync(
      join(workspace, 'plain.js'),
      `import { Flux } from 'fluxlings';
      import { StepVerifier } from 'fluxlings/testing';
      import { sleep } from 'fluxlings/util';
      import { watchWorkers } from 'fluxlings/util/node';
      await StepVerifier.create(Flux.just(1)).expectNext(1).verifyComplete();
      console.log(await Flux.range(1, 3).map((n) => n * 2).collectList().block(), typeof sleep, typeof watchWorkers);`,
    );
    expect(await succeed(workspace, 'node plain.js')).toBe('[ 2, 4, 6 ] function function\n');
  });

  test('the types hold, for the starters too', async () => {
    write(`${starter}\nexport const mistyped: Flux<string> = Flux.range(1, 2);\n`);
    const { stdout } = await run(workspace, 'npx --no tsc');
    expect(stdout.match(/error TS.*/g)).toEqual([expect.stringMatching(/Flux<number>.*Flux<string>/)]);
  });

  test('definitions lead to the commented sources', () => {
    const folder = join(workspace, 'node_modules/fluxlings/dist/reactor/facade/flux');
    const [source] = JSON.parse(read(folder, 'flattening.d.ts.map')).sources;
    expect(read(folder, source)).toBe(read(packageRoot, 'reactor/facade/flux/flattening.ts'));
  });

  test('the site is built and served', async () => {
    const args = ['runner/run.js', 'site', '--no-api', '--port', '0'];
    const server = spawn(process.execPath, args, { cwd: workspace, env: environment({}) });
    onTestFinished(() => void server.kill());
    const url = await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) =>
        String(text)
          .match(/http:\S+/)
          ?.forEach(resolve),
      );
      finished(server).then(({ stderr }) => reject(new Error(stderr)));
    });
    const page = async (path) => (await fetch(new URL(path, url))).text();
    expect(await page(`${LESSON}/`)).toContain('Hint 1');
    expect(await page('operators/flux/flatMap/')).toContain('concurrency');
    expect(await page('assets/site.css')).toContain(':root');
  });
}
