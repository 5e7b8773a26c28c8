import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../catalogue/catalogue.ts';
import { findTarget } from '../catalogue/names.ts';
import { findWorkspace } from '../catalogue/workspace.ts';
import { CLI } from '../harness/scratch-course.ts';
import { checkJson, FILES, fixtureCourse, GREETINGS, greetings, RIGHT, TICKS, ticks } from './fixture.ts';

const halfDone = () => fixtureCourse({ [GREETINGS]: greetings({ greet: RIGHT.greet }) });

describe('check', () => {
  test('--json prints only the verdicts', async () => {
    expect(await checkJson(halfDone())).toMatchObject({
      code: 1,
      exercises: [
        { id: '01.1', name: 'greet', status: 'passed', message: '' },
        { id: '01.2', name: 'countTo', status: 'todo', message: expect.stringContaining('Not started') },
        { id: '02.1', name: 'later', status: 'failed', message: expect.stringContaining('no-event expectation') },
      ],
    });
  });

  test('--solutions checks the references', async () => {
    const { code, stdout } = await fixtureCourse().run(['check', '--solutions']);
    expect(code).toBe(0);
    expect(stdout).toContain('3 passed, 0 failed, 0 not started');
  });

  test('draws the timeline under the first line, and explains the mistake', async () => {
    const course = fixtureCourse({ [TICKS]: ticks('return Mono.delay(Duration.ofMillis(1000)).map(() => word);') });
    const { code, stdout } = await course.run(['check', 'later']);
    expect(code).toBe(1);
    expect(stdout).toContain(`${TICKS}:4`);
    expect(stdout).toMatch(/expected no event[^]*request\(∞\)\n +1s +2s of silence ≠ onNext\(now\) +◀ they part here/);
    expect(stdout).toContain('That is too soon.');
    expect(stdout).not.toMatch(/node_modules|reactor\//);
  });

  test('fits a narrow terminal, and has colour only when asked', async () => {
    const course = fixtureCourse();
    const plain = await course.run(['check', '2'], { env: { COLUMNS: '40', NO_COLOR: undefined } });
    expect(plain.stdout).not.toContain('\x1b');
    expect(plain.stdout.split('\n').filter((line) => line.length > 40)).toEqual([]);
    expect((await course.run(['list'], { env: { FORCE_COLOR: '1', NO_COLOR: undefined } })).stdout).toContain('\x1b[');
    expect((await course.run(['list'], { env: { FORCE_COLOR: '1' } })).stdout).not.toContain('\x1b');
  });

  test('FLUXLINGS_SEED changes the data', async () => {
    const course = fixtureCourse({ [GREETINGS]: greetings({ greet: 'return Mono.empty();' }) });
    const run = (seed) => course.run(['check', '1.1', '--json'], { env: { FLUXLINGS_SEED: seed } });
    const [one, two, bad] = await Promise.all(['1', '2', 'many'].map(run));
    expect(one.stdout).not.toBe(two.stdout);
    expect(bad).toMatchObject({ code: 2, stderr: expect.stringContaining('whole number') });
  });

  test.each([
    [['check', 'tiks'], 'Did you mean 02-ticks?'],
    [['check', '--fast'], "unknown option '--fast'"],
    [['reset', '1', '--all'], 'not both'],
  ])('%j is bad usage', async (args, message) => {
    expect(await fixtureCourse().run(args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('names', () => {
  const extra = { 'lessons/12-more-ticks/README.md': FILES['lessons/02-ticks/README.md'].replace('2.1', '12.1') };
  const find = (name) => {
    const { lesson, exercise } = findTarget(loadCatalogue(findWorkspace(fixtureCourse(extra).root)), name);
    return exercise?.id ?? lesson.folder;
  };

  test.each(['2', '02', '02-ticks', '2-ticks', 'TICKS', 'lessons/02-ticks/', '.\\lessons\\02-ticks\\exercise.ts'])(
    '%s is a lesson',
    (name) => expect(find(name)).toBe('02-ticks'),
  );
  test.each(['1.2', '01.2', 'countTo', 'COUNTTO', 'greetings.2'])('%s is an exercise', (name) =>
    expect(find(name)).toBe('01.2'),
  );
  test.each([
    ['tick', 'ambiguous. Did you mean 02-ticks or 12-more-ticks?'],
    ['later', 'ambiguous. Did you mean 2.1 (later) or 12.1 (later)?'],
    ['contTo', 'Did you mean 1.2 (countTo)?'],
    ['13', 'Did you mean 12-more-ticks?'],
    ['1.9', 'Lesson 1 has 1.1 to 1.2'],
    ['', 'No lesson or exercise'],
  ])('%j is refused', (name, message) => expect(() => find(name)).toThrow(message));
});

test('start without a terminal checks the first unfinished exercise once', async () => {
  const { code, stdout } = await halfDone().run(['start']);
  expect(code).toBe(1);
  for (const text of ['1/3', '1.2 countTo', `${GREETINGS}:10`, 'The task of countTo.', 'Not started'])
    expect(stdout).toContain(text);
});

test('list shows progress without a check having been run', async () => {
  const { stdout } = await halfDone().run(['list']);
  expect(stdout).toMatch(/01-greetings +1\/2[^]*✓ 1.1 greet[^]*02-ticks +0\/1[^]*Next: 1.2 countTo/);
});

test('hint gives one more each time, for the current exercise', async () => {
  const course = halfDone();
  const first = (await course.run(['hint'])).stdout;
  expect(first).toContain('A nudge for countTo.');
  expect(first).not.toContain('The operator');
  expect((await course.run(['hint'])).stdout).toContain('The operator for countTo.');
});

test("solution shows one answer, and leaves the learner's alone", async () => {
  const course = fixtureCourse();
  const { stdout } = await course.run(['solution', '1.2']);
  expect(stdout).toContain(RIGHT.countTo);
  expect(stdout).not.toContain('Hello');
  expect(course.read(GREETINGS)).toBe(greetings());
});

test("lesson runs the demo on the learner's answers", async () => {
  expect(await halfDone().run(['lesson', '1'])).toMatchObject({
    code: 0,
    stdout: 'Received : Hello, demo!\nCompleted\n',
  });
});

test.skipIf(process.platform === 'win32')('a demo that stays up ends on Ctrl-C', async () => {
  const child = fixtureCourse().spawn([CLI, 'lesson', '2']);
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([0, null]);
});

test.each(['list', 'hint', 'solution', 'reset'])('%s has --help', async (command) => {
  const help = await fixtureCourse().run([command, '--help']);
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining(`Usage: fluxlings ${command}`) });
});
