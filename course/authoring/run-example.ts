import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { format } from 'node:util';
import * as library from '../../reactor/index.ts';
import { realClock } from '../../reactor/schedulers/real-clock.ts';
import * as testing from '../../reactor/testing/index.ts';
import * as util from '../../util/index.ts';
import * as nodeUtil from '../../util/node/index.ts';
import { expect, vi } from '../engine/expect.ts';
import { resetLibrary, seedFaker } from '../engine/guard.ts';
import { evaluate, scopedTimers } from '../engine/modules.ts';
import type { Example } from './examples.ts';

const SEED = 1;
const VIRTUAL_SPAN = library.Duration.ofHours(3);
const REAL_LIMIT_MILLIS = 30_000;
const PRINTING = ['log', 'info', 'warn', 'error'] as const;

const MODULES: Record<string, object> = {
  fluxlings: library,
  'fluxlings/testing': testing,
  'fluxlings/util': util,
  'fluxlings/util/node': nodeUtil,
  vitest: { expect, vi },
};
const require = createRequire(import.meta.url);

/** Runs an example to its end, and returns what it printed. Rejects if it throws or never ends. */
export async function runExample({ code, realTime }: Pick<Example, 'code' | 'realTime'>): Promise<string> {
  const printed: string[] = [];
  const original = PRINTING.map((method) => console[method]);
  for (const method of PRINTING) console[method] = (...args: unknown[]) => void printed.push(format(...args));
  const scope = scopedTimers();
  seedFaker(SEED);
  try {
    const clock = realTime ? undefined : testing.VirtualTimeScheduler.getOrSet();
    let outcome: { thrown?: unknown } | undefined;
    evaluate('example.ts', code, (name) => MODULES[name] ?? require(name), scope.timers).then(
      () => (outcome = {}),
      (thrown: unknown) => (outcome = { thrown }),
    );
    if (clock) await clock.advanceTimeBy(VIRTUAL_SPAN);
    else await until(() => outcome !== undefined && realClock.pending === 0);

    if (outcome && 'thrown' in outcome) throw outcome.thrown;
    if (!outcome) throw new Error('It never ends. If it waits for something real, mark it `ts real-time`.');
    if (clock?.clock.nextDue !== undefined || realClock.pending > 0) throw new Error('It leaves a timer running.');
    return printed.join('\n');
  } finally {
    PRINTING.forEach((method, index) => (console[method] = original[index]));
    scope.clear();
    resetLibrary();
  }
}

async function until(condition: () => boolean): Promise<void> {
  const deadline = Date.now() + REAL_LIMIT_MILLIS;
  do await pause(5);
  while (!condition() && Date.now() < deadline);
}
