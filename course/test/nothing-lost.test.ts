import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkJson, FILES, fixtureCourse, GREETINGS, greetings, PROGRESS, RIGHT, TICKS, ticks } from './fixture.ts';

const SOLVED = greetings(RIGHT);
const solvedCourse = (changes) => fixtureCourse({ [GREETINGS]: SOLVED, [TICKS]: ticks(RIGHT.later), ...changes });
const backupIn = (stdout) => /Backup: (.*)/.exec(stdout)[1];

describe('reset', () => {
  test('restores one exercise byte for byte, and backs the file up', async () => {
    const mine = (text) => `\uFEFF// My notes\n${text}`.replaceAll('\n', '\r\n');
    const course = solvedCourse({ [GREETINGS]: mine(SOLVED) });
    const { code, stdout } = await course.run(['reset', '1.1', '--yes']);
    expect(code).toBe(0);
    expect(course.read(GREETINGS)).toBe(mine(greetings({ countTo: RIGHT.countTo })));
    expect(course.read(backupIn(stdout))).toBe(mine(SOLVED));
  });

  test('restores a lesson, even a deleted one, and no other', async () => {
    const course = solvedCourse();
    rmSync(course.path(GREETINGS));
    await course.run(['reset', 'greetings', '--yes']);
    expect([course.read(GREETINGS), course.read(TICKS)]).toEqual([greetings(), ticks(RIGHT.later)]);
  });

  test('leaves one copy of a function that has been pasted twice', async () => {
    const copy = '\n/** 1.1 Greet. */\nexport function greet() {\n  return 1;\n}\n';
    const course = fixtureCourse({ [GREETINGS]: SOLVED + copy });
    await course.run(['reset', 'greet', '--yes']);
    expect(course.read(GREETINGS)).toBe(greetings({ countTo: RIGHT.countTo }));
  });

  test('brings back a deleted suite or lesson folder, even once the deletion is committed', async () => {
    const course = solvedCourse();
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=-', '-c', 'user.email=-', '-c', 'commit.gpgSign=false', ...args], {
        cwd: course.root,
        stdio: 'ignore',
      });
    git('init');
    git('add', 'lessons');
    git('commit', '-nm', 'Start');
    git('rm', '-r', 'lessons/02-ticks');
    git('commit', '-nm', 'Delete');
    rmSync(course.path('lessons/01-greetings/exercise.test.ts'));
    const before = await course.run(['check']);
    expect(before.stdout).toMatch(/exercise.test.ts is missing.*reset -- 1/);
    expect(before.stderr).toMatch(/02-ticks is left out.*reset -- 2/);

    expect((await course.run(['reset', '2', '--yes'])).stdout).toContain('Put back lessons/02-ticks/README.md');
    expect((await checkJson(course)).statuses).toEqual(['passed', 'passed', 'failed']);
  });

  test('says so if a deleted suite cannot be brought back', async () => {
    const course = solvedCourse();
    rmSync(course.path('lessons/02-ticks/exercise.test.ts'));
    expect((await course.run(['reset', '2'])).stdout).toMatch(/exercise.test.ts is missing.*fresh download/);
  });

  test('restores everything, and progress follows', async () => {
    const course = solvedCourse();
    await course.run(['check']);
    const { stdout } = await course.run(['reset', '--all', '--yes']);
    expect([course.read(GREETINGS), course.read(TICKS)]).toEqual([greetings(), ticks()]);
    expect(course.read(`${backupIn(stdout)}/02-ticks/exercise.ts`)).toBe(ticks(RIGHT.later));
    expect((await course.run(['list'])).stdout).toContain('0/3');
  });

  test('asks first', async () => {
    const course = solvedCourse();
    expect(await course.run(['reset', '1'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--yes') });
    expect((await course.run(['reset', '1'], { input: '\n' })).code).toBe(1);
    expect(course.read(GREETINGS)).toBe(SOLVED);
    expect((await course.run(['reset', '1'], { input: 'y\n' })).code).toBe(0);
    expect(course.read(GREETINGS)).toBe(greetings());
  });

  test('changes nothing if the backup cannot be written', async () => {
    const course = solvedCourse({ '.fluxlings/backups': 'a file in the way' });
    const refusal = expect.stringContaining('Nothing was reset');
    expect(await course.run(['reset', '1', '--yes'])).toMatchObject({ code: 1, stderr: refusal });
    expect(course.read(GREETINGS)).toBe(SOLVED);
  });
});

describe('the progress file', () => {
  test('is keyed by names, so hints and verdicts survive renumbering', async () => {
    const course = fixtureCourse();
    await course.run(['hint', 'later']);
    expect(JSON.parse(course.read(PROGRESS))).toEqual({ version: 1, exercises: { 'ticks/later': { hints: 1 } } });
    rmSync(course.path('lessons/02-ticks'), { recursive: true });
    course.write('lessons/07-ticks/README.md', FILES['lessons/02-ticks/README.md'].replace('2.1', '7.1'));
    expect((await course.run(['hint', '7.1'])).stdout).toContain('Hint 2 of 2');
  });

  test.each(['{"version":1,"exer', '{"version":1,"exercises":{"ticks/later":null}}'])(
    'is set aside and rebuilt if it is %s',
    async (damaged) => {
      const course = solvedCourse({ [PROGRESS]: damaged });
      const { stdout, stderr } = await course.run(['list']);
      expect(stdout).toContain('3/3');
      expect(course.read(/set aside as (\S+json)/.exec(stderr)[1])).toBe(damaged);
      expect(JSON.parse(course.read(PROGRESS)).exercises['ticks/later'].status).toBe('passed');
    },
  );

  test('is left untouched if it is from a newer version', async () => {
    const newer = '{"version":2,"anything":true}';
    const course = solvedCourse({ [PROGRESS]: newer });
    expect(await course.run(['check'])).toMatchObject({ code: 0, stderr: expect.stringContaining('newer version') });
    expect(course.read(PROGRESS)).toBe(newer);
    expect(readdirSync(course.path('.fluxlings'))).toEqual(['progress.json']);
  });

  test('is not believed once the answers have changed', async () => {
    const course = solvedCourse();
    await course.run(['check']);
    course.write(TICKS, ticks('return Mono.empty();'));
    expect((await course.run(['list'])).stdout).toContain('Next: 2.1 later');
  });
});
