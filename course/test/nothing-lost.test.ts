import { readdirSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FILES, fixtureCourse, GREETINGS, greetings, PROGRESS, RIGHT, TICKS, ticks } from './fixture.ts';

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
