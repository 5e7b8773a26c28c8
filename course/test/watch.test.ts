import { renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WatchDriver } from '../harness/watch-driver.ts';
import { fixtureCourse, GREETINGS, greetings, RIGHT, TICKS, ticks } from './fixture.ts';

vi.setConfig({ testTimeout: 120_000 });

function start({ changes = {}, args = [], size = {} } = {}) {
  const course = fixtureCourse(changes);
  const watch = new WatchDriver(course, args, size);
  onTestFinished(() => watch.stop());
  return { course, watch };
}

test('takes a learner from the first exercise to the ending', async () => {
  const { course, watch } = start();
  await watch.see('0/3', 'Lesson 1: Greetings', '1.1 greet', `${GREETINGS}:5`, 'The task of greet.', 'Not started');

  course.write(GREETINGS, greetings({ greet: 'return Mono.just(name);', countTo: 'return Flux.empty();' }));
  expect(await watch.see('they part here', 'That is the bare name.')).not.toContain('counts from 1');

  course.write(GREETINGS, greetings({ greet: RIGHT.greet }));
  await watch.see('1/3', '1.1 greet passes', '1.2 countTo', 'Not started');

  course.write(GREETINGS, greetings(RIGHT));
  await watch.see('2/3', 'Lesson 1 is complete', '2.1 later', 'waits two seconds');

  course.write(TICKS, ticks(RIGHT.later));
  await watch.see('3/3', 'You have finished the course');
  watch.press('q');
  expect(await watch.exited).toBe(0);
});

test('shows type errors beside the verdict', async () => {
  const { watch } = start({ changes: { [GREETINGS]: greetings({ greet: 'return Mono.just(7);' }) } });
  await watch.see('they part here', '1 type error', `${GREETINGS}:6`, "'Mono<number>' is not assignable");
});

test('has keys for hints, the solution, the demo, the list, checking all and reset', async () => {
  const { course, watch } = start({
    changes: { [GREETINGS]: greetings({ greet: RIGHT.greet, countTo: 'return 1;' }) },
  });
  await watch.see('1.2 countTo', 'counts from 1');
  watch.press('h');
  expect(await watch.see('A nudge for countTo.')).not.toContain('The operator');
  watch.press('s');
  await watch.see(RIGHT.countTo);
  watch.press('sd');
  await watch.see('Received : Hello, demo!', 'Press any key');
  watch.press(' ');
  await watch.see('The task of countTo.');
  watch.press('c');
  await watch.see('Checked everything: 1 of 3 pass');
  watch.press('r');
  await watch.see('Reset 1.2 countTo?');
  watch.press('y');
  await watch.see('.fluxlings/backups/', 'Not started');
  expect(course.read(GREETINGS)).toBe(greetings({ greet: RIGHT.greet }));
  watch.press('n');
  await watch.see('The task of later.');
  watch.press('lkk\r');
  await watch.see('The task of greet.', 'Passed 1 test');
});

test('carries on through mishaps, atomic saves and saves during a run', async () => {
  const { course, watch } = start();
  const save = (greet) => course.write(GREETINGS, greetings({ greet }));
  await watch.see('Not started');
  save('while (true) {}');
  await watch.see('endless loop');
  save('process.exit(3);');
  await watch.see('process.exit(3) would');
  save('return (;');
  await watch.see('Syntax error');
  rmSync(course.path(GREETINGS));
  await watch.see('is missing');

  for (const word of ['first', 'second']) {
    course.write('draft', greetings({ greet: `return Mono.just('${word}');` }));
    renameSync(course.path('draft'), course.path(GREETINGS));
    await watch.see(`onNext(${word})`);
  }

  save('for (;;) {}');
  await watch.see('checking…');
  save(RIGHT.greet);
  await watch.see('1.1 greet passes', 'The task of countTo.');
});

test('--poll finds saves, and a regression is pointed out', async () => {
  const { course, watch } = start({ changes: { [GREETINGS]: greetings({ greet: RIGHT.greet }) }, args: ['--poll'] });
  await watch.see('1.2 countTo', 'Not started');
  course.write(GREETINGS, greetings({ greet: 'return Mono.empty();' }));
  await watch.see('1.1 greet passed before, and now does not');
  course.write(TICKS, ticks(RIGHT.later));
  await watch.see('You saved 02-ticks, where 1 of 1 pass');
});

test('Ctrl-C ends a demo that stays up, and not watch mode', async () => {
  const { watch } = start({ args: ['2'] });
  await watch.see('waits two seconds');
  watch.press('d');
  await watch.see('Listening');
  watch.press('\x03');
  await watch.see('The task of later.');
});

test('fits a small terminal, and scrolls', async () => {
  const { watch } = start({ args: ['2'], size: { columns: 40, lines: 14 } });
  const lines = (await watch.see('2.1 later', '↓')).split('\n');
  expect(lines).toHaveLength(14);
  expect(lines.filter((line) => line.length > 40)).toEqual([]);
  watch.press(' ');
  await watch.see('↑', '≠');
});
