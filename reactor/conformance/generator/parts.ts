// The random pieces that pipelines are made of, as text.
import { int, pick, random } from './random.ts';

/** Makes one piece of a pipeline. */
export type Part = () => string;

interface ScriptOptions {
  length?: number;
  end?: string;
  timed?: boolean;
  first?: number;
}

let labels = 0;

/** Begins a new pipeline, whose sources are labelled from `a` again. */
export function resetLabels(): void {
  labels = 0;
}

export const label = (): string => 'abcdefghijklmnop'[labels++];
export const time = (): string => `ms(${int(40, 420)})`;
export const count = (): number => int(1, 4);
const ending = (): string => pick('|', '|', '|', '|', '#oops');
export const test = (): string =>
  pick('x => x % 2 == 0', 'x => x % 3 != 0', `x => x > ${int(1, 6)}`, `x => x < ${int(3, 8)}`);

function script({ length = int(0, 7), end = ending(), timed = random() < 0.7, first = 1 }: ScriptOptions = {}): string {
  let now = 0;
  const stamp = () => (timed ? `@${(now += pick(int(5, 60), int(60, 330)))}` : '');
  return [...Array.from({ length }, () => int(first, first + 8) + stamp()), end + stamp()].join(' ');
}
export function monoScript(end: string = pick('value', 'value', 'value', '|', '#oops')): string {
  const stamp = random() < 0.75 ? `@${int(20, 500)}` : '';
  return end === 'value' ? `${int(1, 9)}${stamp} |${stamp}` : end + stamp;
}
export const flux = (options?: ScriptOptions): string => `source("${label()}", "${script(options)}")`;
export const other = (): string => flux({ first: 11, length: int(0, 4) });
export const pulse = (): string => flux({ length: int(1, 4), timed: true, end: '|' });
export const main = (): string => (random() < 0.12 ? `source("${label()}", "1..${int(35, 70)} ${ending()}")` : flux());
export const mono = (end?: string): string => `mono("${label()}", "${monoScript(end)}")`;
export const inner = (): string =>
  `x => source("${label()}" + x, x % 2 == 0 ? "${script({ length: int(0, 2), end: '|' })}" : "${script({ length: int(1, 3), end: pick('|', '|', '|', '|', '|', '#inner') })}").map(y => x * 10 + y)`;
export const innerMono = (): string =>
  `x => mono("${label()}" + x, x % 2 == 0 ? "${monoScript('value')}" : "${monoScript()}")`;
export const throwing = (): string => `map(x => x % ${int(3, 5)} == 0 ? fail("bad") : x)`;
export const plan = (): string =>
  pick(
    'max',
    'max',
    'max',
    'each',
    `${count()}`,
    `${count()} ${count()}@${int(200, 900)} max@${int(1000, 2500)}`,
    `${count()}@${int(100, 700)} max@${int(800, 2500)}`,
    `max cancel@${int(50, 900)}`,
    `${count()} cancel@${int(200, 1200)}`,
  );

export const late = (publisher: string): string =>
  `at(${int(50, 1200)}, () => watch("late", "${plan()}", ${publisher}))`;
