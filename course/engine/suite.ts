// The stand-in for the `vitest` module: it collects a suite's tests, to be run one by one.
import { formatValue } from '../../reactor/core/format.ts';
import { expect, vi } from './expect.ts';

type Body = (...args: unknown[]) => unknown;
type Options = { readonly timeout?: number };
type Declare = (name: string, ...rest: (Body | Options | number | undefined)[]) => void;

/** Vitest's default. */
const TIMEOUT_MILLIS = 5000;

interface Block {
  readonly name: string;
  readonly before: Body[];
  readonly after: Body[];
}

export interface Test {
  readonly name: string;
  /** The name of the top-level `describe` around it. */
  readonly exercise: string | undefined;
  readonly timeout: number;
  /** Runs the test between its hooks. */
  run(): Promise<void>;
}

/** A fresh `vitest` module, and the list that fills with tests as a suite calls it. */
export function collector(): { vitest: object; tests: readonly Test[] } {
  const tests: Test[] = [];
  let current: Block = { name: '', before: [], after: [] };
  let blocks = [current];

  const describe = declarer((name, body) => {
    const outer = { current, blocks };
    current = { name, before: [], after: [] };
    blocks = [...blocks, current];
    body();
    ({ current, blocks } = outer);
  });
  const test = declarer((name, body, timeout) => {
    const around = blocks;
    const path = [...around.slice(2).map((block) => block.name), name];
    tests.push({ name: path.join(' > '), exercise: around[1]?.name, timeout, run: () => runBetween(around, body) });
  });
  const beforeEach = (hook: Body): void => void current.before.push(hook);
  const afterEach = (hook: Body): void => void current.after.push(hook);
  return { vitest: { describe, test, it: test, beforeEach, afterEach, expect, vi }, tests };
}

async function runBetween(blocks: readonly Block[], body: Body): Promise<void> {
  const teardowns: Body[] = [];
  try {
    for (const hook of blocks.flatMap((block) => block.before)) {
      const teardown = await hook();
      if (typeof teardown === 'function') teardowns.push(teardown as Body);
    }
    await body();
  } finally {
    for (const hook of [...teardowns, ...blocks.flatMap((block) => block.after)].reverse()) await hook();
  }
}

/** Gives `add` the call forms that `describe` and `test` share: a timeout before or after the body, and `.each`. */
function declarer(add: (name: string, body: Body, timeout: number) => void): Declare {
  const declareWith = (name: string, rest: Parameters<Declare>[1][], args: unknown[]): void => {
    const body = rest.find((item) => typeof item === 'function');
    if (!body) throw new TypeError(`'${name}' has no function to run.`);
    const timeout =
      rest.find((item) => typeof item === 'number') ?? rest.find((item) => typeof item === 'object')?.timeout;
    add(name, () => body(...args), timeout ?? TIMEOUT_MILLIS);
  };
  const declare: Declare = (name, ...rest) => declareWith(name, rest, []);
  const each =
    (rows: readonly unknown[]): Declare =>
    (template, ...rest) => {
      const spread = rows.every(Array.isArray);
      rows.forEach((row, index) => {
        const args = spread ? (row as unknown[]) : [row];
        declareWith(titleOf(template, args, index), rest, args);
      });
    };
  return Object.assign(declare, { each });
}

function titleOf(template: string, args: readonly unknown[], index: number): string {
  const unused = [...args];
  return template.replace(/%[sdifjoO#$%]|\$(\w+(?:\.\w+)*)/g, (placeholder, path?: string) => {
    if (path) {
      const root: unknown = /^\d/.test(path) ? args : args[0];
      const value = path.split('.').reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], root);
      return value === undefined ? placeholder : formatValue(value);
    }
    if (placeholder === '%%') return '%';
    if (placeholder === '%#') return String(index);
    if (placeholder === '%$') return String(index + 1);
    return placeholder === '%j' ? JSON.stringify(unused.shift()) : formatValue(unused.shift());
  });
}
