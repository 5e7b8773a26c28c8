// A small course for the commands to run on, whatever the real lessons hold.
import { onTestFinished } from 'vitest';
import { ScratchCourse } from '../harness/scratch-course.ts';

export const GREETINGS = 'lessons/01-greetings/exercise.ts';
export const TICKS = 'lessons/02-ticks/exercise.ts';
export const PROGRESS = '.fluxlings/progress.json';

export const RIGHT = {
  greet: 'return Mono.just(`Hello, ${name}!`);',
  countTo: 'return Flux.range(1, last);',
  later: 'return Mono.just(word).delayElement(Duration.ofSeconds(2));',
};

export const greetings = ({ greet = 'return todo();', countTo = 'return todo();' } = {}) => `\
import { Flux, Mono } from 'fluxlings';
import { todo } from 'fluxlings/util';

/** 1.1 Greet. */
export function greet(name: string): Mono<string> {
  ${greet}
}

/** 1.2 Count. */
export function countTo(last: number): Flux<number> {
  ${countTo}
}
`;

export const ticks = (later = 'return Mono.just(word);') => `\
import { Duration, Mono } from 'fluxlings';

/** 2.1 Fix the bug. */
export function later(word: string): Mono<string> {
  ${later}
}
`;

export const suite = (body) => `
import { Duration, Flux, Hooks, Mono, Schedulers } from 'fluxlings';
import { StepVerifier, VirtualTimeScheduler } from 'fluxlings/testing';
import { faker } from 'fluxlings/util';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as answers from './exercise.ts';
${body}`;

const task = (label, name) => `
### ${label} \`${name}\`

The task of ${name}.

<details><summary>Hint 1</summary>

A nudge for ${name}.

</details>
<details><summary>Hint 2</summary>

The operator for ${name}.

</details>
`;

const mistakes = (body) => `import { Duration, Flux, Mono } from 'fluxlings';\nexport const mistakes = {${body}};`;

export const FILES = {
  'lessons/01-greetings/README.md': `# Greetings\n\nSay hello.\n\n## Tasks\n${task('1.1', 'greet')}${task('1.2', 'countTo')}`,
  [GREETINGS]: greetings(),
  'lessons/01-greetings/exercise.test.ts': suite(`
    describe('greet', () => {
      test('greets by name', async () => {
        const name = faker.person.firstName();
        await StepVerifier.create(answers.greet(name)).expectNext(\`Hello, \${name}!\`).verifyComplete();
      });
    });
    describe('countTo', () => {
      test('counts from 1', () => StepVerifier.create(answers.countTo(3)).expectNext(1, 2, 3).verifyComplete());
      test('is empty for 0', () => StepVerifier.create(answers.countTo(0)).verifyComplete());
    });`),
  'lessons/01-greetings/demo.ts': `
    import { onComplete, onError, onNext } from 'fluxlings/util';
    import { greet } from './exercise.ts';
    greet('demo').subscribe(onNext, onError, onComplete);`,
  'solutions/01-greetings/exercise.ts': greetings(RIGHT),
  'solutions/01-greetings/starter.txt': greetings(),
  'solutions/01-greetings/mistakes.ts': mistakes(`
    greet: [
      { explanation: 'That is the bare name.', answer: (name) => Mono.just(name) },
      { explanation: 'That is empty.', answer: () => Mono.empty() },
    ],
    countTo: [
      { explanation: 'That starts at zero.', answer: (last) => Flux.range(0, last) },
      { explanation: 'That goes too far.', answer: (last) => Flux.range(1, last + 1) },
    ],`),

  'lessons/02-ticks/README.md': `# Ticks\n\nWait a little.\n\n## Tasks\n${task('2.1', 'later')}`,
  [TICKS]: ticks(),
  'lessons/02-ticks/exercise.test.ts': suite(`
    describe('later', () => {
      test('waits two seconds', () =>
        StepVerifier.withVirtualTime(() => answers.later('now'))
          .expectSubscription()
          .expectNoEvent(Duration.ofSeconds(2))
          .expectNext('now')
          .verifyComplete());
    });`),
  'lessons/02-ticks/demo.ts': `console.log('Listening'); setInterval(() => {}, 1000);`,
  'solutions/02-ticks/exercise.ts': ticks(RIGHT.later),
  'solutions/02-ticks/starter.txt': ticks(),
  'solutions/02-ticks/mistakes.ts': mistakes(`
    later: [
      { explanation: 'That is too soon.', answer: (word) => Mono.just(word).delayElement(Duration.ofSeconds(1)) },
      { explanation: 'That loses the word.', answer: () => Mono.delay(Duration.ofSeconds(2)) },
    ],`),
};

/** The course in a temporary folder, with `changes`, until the test ends. */
export function fixtureCourse(changes = {}, onFinished = onTestFinished) {
  const course = new ScratchCourse({ ...FILES, ...changes });
  onFinished(() => course.remove());
  return course;
}

export async function checkJson(course, ...args) {
  const { code, stdout } = await course.run(['check', '--json', ...args]);
  const { exercises } = JSON.parse(stdout);
  return { code, exercises, statuses: exercises.map(({ status }) => status) };
}
