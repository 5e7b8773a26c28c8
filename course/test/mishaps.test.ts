import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { CLI } from '../harness/scratch-course.ts';
import { checkJson, fixtureCourse, GREETINGS, greetings, RIGHT, suite, TICKS, ticks } from './fixture.ts';

const SOLVED = greetings(RIGHT);
const greetWith = (greet) => greetings({ ...RIGHT, greet });

describe('an answer that misbehaves fails clearly, and hides no other verdict', () => {
  test.concurrent.for([
    ['an endless loop', 'while (true) {}', /endless loop/],
    ['an endless Flux', 'return Flux.range(0, 2e9).flatMap(() => Flux.range(0, 2e9)).count();', /endless Flux/],
    ['an endless chain of promises', 'return Mono.fromCallable(async () => { for (;;) await 0; });', /endless/],
    ['a flood of output', 'for (;;) console.log("again");', /flood of output/],
    ['a flood on stdout', 'for (;;) process.stdout.write("again\\n");', /flood of output/],
    // On a busy machine, time may run out before memory does.
    ['running out of memory', 'const all = []; for (;;) all.push(new Array(1e7).fill(1));', /memory|endless/],
    ['process.exit', 'process.exit(0);', /process\.exit\(0\)/],
    [
      'an unhandled rejection',
      `Promise.reject(new Error('lost')); ${RIGHT.greet}`,
      /Unhandled promise rejection.*lost/,
    ],
    ['endless recursion', 'return greet(name);', /call stack/],
    ['a Mono that never ends', 'return Mono.never();', /./],
  ])('%s', async ([, body, message], { onTestFinished }) => {
    const course = fixtureCourse({ [GREETINGS]: greetWith(body), [TICKS]: ticks(RIGHT.later) }, onTestFinished);
    const { code, exercises, statuses } = await checkJson(course);
    expect([code, statuses]).toEqual([1, ['failed', 'passed', 'passed']]);
    expect(exercises[0].message).toMatch(message);
  });
});

describe('a file that does not load fails its own lesson only', () => {
  test.concurrent.for([
    ['a syntax error', greetWith('return Mono.just(;'), /Syntax error/],
    ['a loop at the top level', `${SOLVED}\nwhile (true) {}`, /endless loop/],
    ['a function pasted twice', `${SOLVED}export function greet() {}`, /two functions called greet/],
    ['an unknown import', `import 'left-pad';\n${SOLVED}`, /Cannot import 'left-pad'/],
    ['a legacy code page', Buffer.from(`${SOLVED}// caf\xe9`, 'latin1'), /not in UTF-8 \(see line 13\)/],
    ['a deleted file', undefined, /exercise\.ts is missing.*npm run reset -- 1/],
  ])('%s', async ([, contents, message], { onTestFinished }) => {
    const course = fixtureCourse({ [GREETINGS]: contents ?? '', [TICKS]: ticks(RIGHT.later) }, onTestFinished);
    if (!contents) rmSync(course.path(GREETINGS));
    const { code, exercises, statuses } = await checkJson(course);
    expect([code, statuses]).toEqual([1, ['failed', 'failed', 'passed']]);
    expect(exercises[1].message).toMatch(message);
  });
});

test('a sequence that never ends is waited for in one test, and not in each', async () => {
  // Were the second test to run, the exercise would count as not started.
  const countTo = 'return last === 0 ? todo() : Flux.never();';
  const course = fixtureCourse({ [GREETINGS]: greetings({ countTo }) });
  const { stdout } = await course.run(['check', '1.2']);
  expect(stdout).toContain('✗ counts from 1\n');
});

test('a slow exercise does not hold up the next, so time limits do not add up', async () => {
  // The first can pass only while the second runs.
  const course = fixtureCourse({
    'lessons/01-greetings/exercise.test.ts': suite(`
      import { existsSync, writeFileSync } from 'node:fs';
      describe('greet', () => test('waits', { timeout: 50_000 }, async () => {
        while (!existsSync('overtaken')) await new Promise((resolve) => setTimeout(resolve, 100));
      }));
      describe('countTo', () => test('overtakes', () => writeFileSync('overtaken', '')));`),
  });
  expect((await checkJson(course, '1')).exercises).toMatchObject([
    { name: 'greet', status: 'passed' },
    { name: 'countTo', status: 'passed' },
  ]);
});

test("a test's time limit leaves out time in which its process did not run", async () => {
  const course = fixtureCourse({
    'lessons/01-greetings/exercise.test.ts': suite(`
      describe('greet', () => test('is held up', { timeout: 1000 }, async () => {
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100);
        await new Promise((resolve) => setTimeout(resolve, 1));
      }));
      describe('countTo', () => test('waits for ever', { timeout: 300 }, () => new Promise(() => {})));`),
  });
  expect((await checkJson(course, '1')).exercises).toMatchObject([
    { status: 'passed' },
    { status: 'failed', message: expect.stringContaining('Still waiting after 0.3 s') },
  ]);
});

test.each(['check', 'lesson'])('killing %s leaves no endless loop running', async (command) => {
  // The connection lasts as long as the process that loops.
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const loop = `import { connect } from 'node:net';
    await new Promise(() => connect(${server.address().port}, '127.0.0.1', () => { for (;;); }));`;
  const child = fixtureCourse({ [GREETINGS]: SOLVED + loop }).spawn([CLI, command, '1'], {}, 'ignore');
  const [socket] = await once(server, 'connection');
  child.kill('SIGKILL');
  await new Promise((resolve) =>
    socket
      .on('error', () => {})
      .on('close', resolve)
      .resume(),
  );
  expect(socket.destroyed).toBe(true);
});

test('a renamed export is named', async () => {
  const { exercises, statuses } = await checkJson(
    fixtureCourse({ [GREETINGS]: SOLVED.replace('greet(', 'hello(') }),
    '1',
  );
  expect(statuses).toEqual(['failed', 'passed']);
  expect(exercises[0].message).toContain('exports no function called greet');
});

test('a syntax error is shown once, with its line', async () => {
  const { stdout } = await fixtureCourse({ [GREETINGS]: greetWith('return Mono.just(;') }).run(['check', '1']);
  expect(stdout.match(/Syntax error/g)).toHaveLength(1);
  expect(stdout).toContain(`Lesson 01-greetings\n${GREETINGS}\n`);
  expect(stdout).toContain(`at ${GREETINGS}:6`);
});

test('files with a BOM, CRLF or UTF-16 are checked as usual', async () => {
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const course = fixtureCourse({
    [GREETINGS]: windows(SOLVED),
    [TICKS]: Buffer.from(windows(ticks(RIGHT.later)), 'utf16le'),
  });
  expect((await checkJson(course)).code).toBe(0);
  expect(await course.run(['lesson', '2'])).toMatchObject({ code: 1, stderr: expect.stringContaining('UTF-16') });
});

test('a broken lesson folder does not get in the way of the others', async () => {
  const course = fixtureCourse({ [GREETINGS]: SOLVED, 'lessons/03-draft/notes.txt': '' });
  expect(await course.run(['check', '1'])).toMatchObject({ code: 0, stderr: '' });
  expect(await course.run(['list'])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('03-draft/README.md is missing'),
  });
});
