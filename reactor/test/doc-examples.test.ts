import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'sucrase';
import ts from 'typescript';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { formatValue } from '../core/format.ts';
import { isPublisher } from '../core/source-of.ts';
import * as library from '../index.ts';
import { VirtualTimeScheduler } from '../testing/index.ts';

const FACADES = join(import.meta.dirname, '../facade');
const AsyncFunction = (async () => {}).constructor;

/** Each `@example` of a file: its code, and the result written after the arrow on its last line. */
function examplesIn(file) {
  const blocks = readFileSync(join(FACADES, file), 'utf8').matchAll(/@example\n([\s\S]*?)\/\/ → (.*)/g);
  return [...blocks].map(([, code, result]) => ({ code: code.replace(/^ *\* ?/gm, '').trim(), result }));
}

function returningLastExpression(code) {
  const script = transform(code, { transforms: ['typescript'] }).code;
  const last = ts.createSourceFile('example.js', script, ts.ScriptTarget.Latest, true).statements.at(-1).getStart();
  return `${script.slice(0, last)} return [${script.slice(last).replace(/;\s*$/, '')}];`;
}

async function resultOf(code) {
  const clock = VirtualTimeScheduler.getOrSet();
  const seen = [];
  const run = AsyncFunction(...Object.keys(library), returningLastExpression(code));
  const running = run(...Object.values(library)).then(([result]) => {
    if (!isPublisher(result)) return seen.push(formatValue(result));
    library.Flux.from(result).subscribe(
      (value) => seen.push(formatValue(value)),
      (error) => seen.push(`error(${formatValue(error)})`),
      () => seen.push('complete'),
    );
  });
  await Promise.all([running, clock.advanceTimeBy(library.Duration.ofMinutes(10))]);
  return seen.join(', ') || '(nothing)';
}

beforeEach(() => void vi.spyOn(console, 'log').mockImplementation(() => {}));
afterEach(() => {
  vi.restoreAllMocks();
  VirtualTimeScheduler.reset();
});

for (const file of readdirSync(FACADES, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
  const examples = examplesIn(file);
  if (examples.length === 0) continue;
  describe(`the examples in ${file}`, () => {
    test.for(examples)('$code', async ({ code, result }) => {
      expect(await resultOf(code)).toBe(result);
    });
  });
}
